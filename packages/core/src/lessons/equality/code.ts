import { listing } from '../listing.js';

export const { source, lineOf } = listing(`
function equality({ left, right }) {
  let steps = 0;
  let ring = CList.from(left);
  if (left.length !== right.length) {
    return { equal: false, steps };
  }
  while (steps < ring.size) {
    if (readsAs(ring, right)) {
      return { equal: true, steps };
    }
    steps++;
    ring = ring.forward();
  }
  const equal = ring.size === 0;
  return { equal, steps };
~
~ function readsAs(ring, items) {
~   return items.every((x, i) => x === ring.at(i));
~ }
}`);
