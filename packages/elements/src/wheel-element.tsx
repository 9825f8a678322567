import type { CList } from '@clist/core';
import { CListWheel, type CListWheelHandle } from '@clist/react';
import { createRef } from 'react';
import { LIST_SETTINGS, ListElement } from './list-element.js';
import { callback, flag } from './settings.js';
import type { CListWheelElement } from './types.js';

type Options = Parameters<CListWheelElement['spin']>[0];

const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** `<clist-wheel>` */
export class WheelElement extends ListElement {
  static override settings = {
    ...LIST_SETTINGS,
    holdWinner: flag(),
    random: callback,
    getSpin: callback,
    onSpinError: callback,
  };

  readonly #actions = createRef<CListWheelHandle<unknown>>();
  /** The value of the last winner, which `holdWinner` keeps on the wheel once it has left the items. */
  #winner?: string;

  async spin(options?: Options) {
    // The spin reports a rejection, which may come before it has begun.
    void Promise.allSettled([options?.to, options?.toKey]);
    // The script may have only just added the wheel or set its items, which are drawn first.
    await nextTask();
    return this.#actions.current?.spin(this.#begin(options));
  }

  /** Lets go of a held winner, and gives the options with a `toKey` that the wheel will know. */
  #begin(options?: Options): Options {
    this.#winner = undefined;
    this.update();
    const toKey = options?.toKey;
    const typed = (value: unknown) => this.held.typed(value);
    const isPromise = typeof (toKey as PromiseLike<unknown>)?.then === 'function';
    return { ...options, toKey: isPromise ? Promise.resolve(toKey).then(typed) : typed(toKey) };
  }

  stop() {
    // After any spin that was asked for before it.
    void nextTask().then(() => this.#actions.current?.stop());
  }

  protected override take(list: CList<unknown>) {
    super.take(list);
    if (!this.read('holdWinner')) return;
    this.held.pinValue();
    this.#winner = this.held.value;
  }

  protected override choice() {
    const winner = this.#winner;
    const isHeld = winner !== undefined && this.held.wanted === winner && this.read('holdWinner');
    return super.choice() ?? (isHeld ? winner : undefined);
  }

  protected draw() {
    const props = this.listProps();
    const labels: Record<string, unknown> = { ...(props as { labels?: object }).labels };
    const { winner } = labels;
    // JSON can hold no function.
    if (typeof winner === 'string')
      labels.winner = (label: string) => winner.split('{label}').join(label);
    const getSpin = () =>
      this.#begin((props as Pick<CListWheelElement, 'getSpin'>).getSpin?.() || undefined);
    return <CListWheel {...props} getSpin={getSpin} labels={labels} actionsRef={this.#actions} />;
  }
}
