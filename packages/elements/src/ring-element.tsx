import { CListRing, headValue } from '@clist/react';
import { LIST_SETTINGS, ListElement } from './list-element.js';
import { flag, number, object, text } from './settings.js';

/** A ring that is given `items` is a listbox, unless it is told otherwise. */
const AS_PICTURE = { role: 'img', tabIndex: -1, pointerEvents: 'none' };

/** `<clist-ring>` */
export class RingElement extends ListElement {
  static override settings = {
    ...LIST_SETTINGS,
    readonly: flag(),
    reorderable: flag(),
    rotate: text,
    maxVisible: number,
    pointers: object('{"read": 2}'),
    showOriginal: flag(true),
    showRotation: flag(true),
  };

  protected draw() {
    const { readonly, onChange, list, ...given } = { readonly: false, ...this.listProps() };
    const props = {
      ...given,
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
