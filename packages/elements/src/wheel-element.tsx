import { CListWheel, type CListWheelActions } from '@clist/react';
import { createRef } from 'react';
import { LIST_SETTINGS, ListElement } from './list-element.js';
import { callback } from './settings.js';
import type { CListWheelElement } from './types.js';

/** `<clist-wheel>` */
export class WheelElement extends ListElement {
  static override settings = { ...LIST_SETTINGS, random: callback, getSpin: callback };

  readonly #actions = createRef<CListWheelActions<unknown>>();

  async spin(options?: Parameters<CListWheelElement['spin']>[0]) {
    // The script may have only just added the wheel or set its items, which are drawn first.
    await new Promise((resolve) => setTimeout(resolve));
    return this.#actions.current?.spin(options);
  }

  protected draw() {
    return <CListWheel {...this.listProps()} actionsRef={this.#actions} />;
  }
}
