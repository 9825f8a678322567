import { CListRing } from '@clist/react';
import { LIST_SETTINGS, ListElement } from './list-element.js';
import { flag, number, object, text } from './settings.js';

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
    const props = { readonly: false, ...this.listProps() };
    const { readonly, onChange, ...rest } = props;
    return <CListRing {...rest} onChange={readonly ? undefined : onChange} />;
  }
}
