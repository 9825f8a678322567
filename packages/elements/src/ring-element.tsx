import { CListRing, headValue } from '@clist/react';
import { LIST_SETTINGS, ListElement } from './list-element.js';
import { attributeOf, flag, number, object, text } from './settings.js';

/** A ring that is given `items` is a listbox, unless it is told otherwise. */
const AS_PICTURE = { role: 'img', tabIndex: -1, pointerEvents: 'none' };

/** `<clist-ring>` */
export class RingElement extends ListElement {
  static override settings = {
    ...LIST_SETTINGS,
    readonly: flag(),
    reorderable: flag(),
    variant: text,
    labelPlacement: text,
    sweep: number,
    itemRadius: number,
    rotate: text,
    maxVisible: number,
    pointers: object('{"read": 2}'),
    showOriginal: flag(true),
    showRotation: flag(true),
  };

  protected draw() {
    const { readonly, onChange, list, ...given } = { readonly: false, ...this.listProps() };
    // Unless the page has said, the variant does.
    const shown = (name: string) =>
      this.given(attributeOf(name)) == null ? undefined : !!this.read(name);
    const props = {
      ...given,
      showOriginal: shown('showOriginal'),
      showRotation: shown('showRotation'),
      ...(!readonly && { onChange, 'aria-required': this.required || undefined }),
    };
    const hasChoice = this.held.value !== undefined;
    if (!this.held.isByValue || (readonly && hasChoice))
      return <CListRing {...props} list={list} />;
    return (
      <CListRing
        {...props}
        {...(readonly && AS_PICTURE)}
        items={list}
        value={hasChoice ? headValue(list, this) : null}
      />
    );
  }
}
