import { CListWheel, type CListWheelActions } from '@clist/react';
import { createRef } from 'react';
import { LIST_SETTINGS, ListElement } from './list-element.js';
import { callback } from './settings.js';
import type { CListWheelElement } from './types.js';

/** `<clist-wheel>` */
export class WheelElement extends ListElement {
  static override settings = {
    ...LIST_SETTINGS,
    random: callback,
    getSpin: callback,
    onSpinError: callback,
  };

  readonly #actions = createRef<CListWheelActions<unknown>>();

  async spin(options?: Parameters<CListWheelElement['spin']>[0]) {
    // The spin reports a rejection, which may come before it has begun.
    Promise.resolve(options?.to).catch(() => {});
    // The script may have only just added the wheel or set its items, which are drawn first.
    await new Promise((resolve) => setTimeout(resolve));
    return this.#actions.current?.spin(options);
  }

  protected draw() {
    const props = this.listProps();
    const labels: Record<string, unknown> = { ...(props as { labels?: object }).labels };
    const { winner } = labels;
    // JSON can hold no function.
    if (typeof winner === 'string')
      labels.winner = (label: string) => winner.split('{label}').join(label);
    return <CListWheel {...props} labels={labels} actionsRef={this.#actions} />;
  }
}
