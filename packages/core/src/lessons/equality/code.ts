import { listing } from '../listing.js';

export const { source, lineOf } = listing(`
function equality({ left, right }) {
  let steps = 0;
  let ring = CList.from(left);
  if (left.length !== right.length) {
    return { equal: false, steps };
  }
  while (steps < ring.size) {
    if (right.every((x, i) => x === ring.at(i))) {
      return { equal: true, steps };
    }
    steps++;
    ring = ring.forward();
  }
  // No start matched, or there was none to try.
  return { equal: ring.size === 0, steps };
}`);
