import { listing } from '../listing.js';

export const { source, lineOf } = listing(`
function ringBuffer({ capacity, operations }) {
  const slots = Array(capacity).fill(null);
  let read = 0;
  let write = 0;
  let count = 0;
~ const output = [];
~ const overwritten = [];

  function put(value) {
    if (count === capacity) {
      overwritten.push(take());
    }
    slots[write] = value;
    count++;
    write = (write + 1) % capacity;
  }

  function take() {
    if (count === 0) return null;
    const value = slots[read];
    slots[read] = null;
    count--;
    read = (read + 1) % capacity;
    return value;
  }

~ for (const [name, value] of operations) {
~   if (name === 'write') {
~     put(value);
~   } else {
~     const taken = take();
~     if (taken !== null) output.push(taken);
~   }
~ }
  return { output, overwritten };
}`);
