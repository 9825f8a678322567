// The work that the benchmark measures. It drives it through `window.bench`.
import { CList } from '@clist/core';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { CONTENDERS, type Contender } from './contenders.tsx';

const MONTHS = Array.from({ length: 12 }, (_, month) =>
  new Date(2001, month).toLocaleString('en', { month: 'long' }),
);

const LABELS = {
  numbers: (n: number) => n,
  letters: (n: number) => String.fromCharCode(96 + n),
  names: (n: number) => `Name ${n}`,
  months: (n: number) => MONTHS[n - 1]!,
};

export interface Setup {
  name: Contender;
  size: number;
  labels: keyof typeof LABELS;
  rings?: number;
  width?: number;
}

const holder = document.body.appendChild(document.createElement('div'));
const root = createRoot(holder);
const nextFrame = () => new Promise(requestAnimationFrame);
let list = CList.of<string | number>();
let draw = () => {};

const bench = {
  prepare({ name, size, labels, rings = 1, width = 400 }: Setup) {
    const Ring = CONTENDERS[name];
    list = CList.fromRange(1, size)
      .map<string | number>(LABELS[labels])
      .forward(size >> 2);
    const one = (_: unknown, key: number) => (
      <div key={key} style={{ width, float: 'left' }}>
        <Ring list={list} />
      </div>
    );
    draw = () => flushSync(() => root.render(Array.from({ length: rings }, one)));
    draw();
  },

  /** Takes a step on every 20th frame, so that the ring never rests. */
  async turn(frames: number) {
    for (let frame = 0; frame < frames; frame++) {
      if (frame % 20 === 0) {
        list = list.forward();
        draw();
      }
      await nextFrame();
    }
  },

  /** Lets frames pass. */
  async watch(frames: number) {
    for (let frame = 0; frame < frames; frame++) await nextFrame();
  },

  /** Mounts in an empty page. Stamps mark its start, and the end of its microtasks and its layout. */
  async mount(times: number) {
    for (let time = 0; time < times; time++) {
      flushSync(() => root.render(null));
      await bench.watch(2);
      console.timeStamp('start');
      draw();
      // A microtask may queue another.
      for (let turn = 0; turn < 10; turn++) await Promise.resolve();
      holder.getBoundingClientRect();
      console.timeStamp('end');
    }
  },

  /** Renders the parent again, with nothing changed. */
  rerender(times: number) {
    for (let time = 0; time < times; time++) draw();
  },
};

export type Work = Exclude<keyof typeof bench, 'prepare'>;

declare global {
  interface Window {
    bench: typeof bench;
  }
}
window.bench = bench;
