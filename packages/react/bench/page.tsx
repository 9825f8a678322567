// The rings that the benchmark turns. It drives them through `window.bench`.
import { CList } from '@clist/core';
import { CListRing } from '@clist/react';
import { motion } from 'framer-motion';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

/** One `motion.g` for each item, on the same spring as ours. */
function ObviousRing({ list }: { list: CList<number> }) {
  return (
    <svg viewBox="-200 -200 400 400" textAnchor="middle">
      {list.toOriginal().map((item, index) => {
        const angle = (2 * Math.PI * (index - list.index)) / list.size;
        return (
          <motion.g
            key={item}
            initial={false}
            animate={{ x: 160 * Math.sin(angle), y: -160 * Math.cos(angle) }}
            transition={{ type: 'spring', stiffness: 190, damping: 25 }}
          >
            <circle r={16} fill={index === list.index ? '#6152f2' : '#eee'} stroke="#888" />
            <text y={5}>{item}</text>
          </motion.g>
        );
      })}
    </svg>
  );
}

const RINGS = {
  obvious: ObviousRing,
  clist: ({ list }: { list: CList<number> }) => <CListRing list={list} onChange={() => {}} />,
};

export type RingName = keyof typeof RINGS;

const holder = document.body.appendChild(document.createElement('div'));
holder.style.width = '400px';
const root = createRoot(holder);
let list = CList.of<number>();
let draw = () => {};

const bench = {
  mount(name: RingName, size: number) {
    const Ring = RINGS[name];
    list = CList.fromRange(1, size).forward(size >> 2);
    draw = () => flushSync(() => root.render(<Ring list={list} />));
    draw();
  },

  /** Takes a step on every 20th frame, so that the ring never rests. Gives the most elements drawn. */
  async turn(frames: number): Promise<number> {
    let elements = 0;
    for (let frame = 0; frame < frames; frame++) {
      if (frame % 20 === 0) {
        list = list.forward();
        draw();
        elements = Math.max(elements, holder.getElementsByTagName('*').length);
      }
      await new Promise(requestAnimationFrame);
    }
    return elements;
  },
};

declare global {
  interface Window {
    bench: typeof bench;
  }
}
window.bench = bench;
