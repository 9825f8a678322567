import { listing } from '../listing.js';

export const { source, lineOf } = listing(`
function zipper({ items, operations }) {
  // The top of a stack is the end of its array.
  let ahead = items.toReversed();
  let visited = [];

  function peek() {
    if (ahead.length === 0) return;
    return ahead.at(-1);
  }

  function insert(item) {
    ahead.push(item);
  }

  function next() {
    if (ahead.length === 0) return;
    visited.push(ahead.pop());
    wrap();
  }

  function prev() {
    if (ahead.length === 0) return;
    if (visited.length === 0) {
      visited = ahead.reverse();
      ahead = [];
    }
    ahead.push(visited.pop());
  }

  function remove() {
    if (ahead.length === 0) return;
    ahead.pop();
    wrap();
  }

  function wrap() {
    if (ahead.length === 0) {
      ahead = visited.reverse();
      visited = [];
    }
  }
~
~ const peeked = [];
~ for (const [name, item] of operations) {
~   if (name === 'insert') insert(item);
~   if (name === 'next') next();
~   if (name === 'prev') prev();
~   if (name === 'delete') remove();
~   if (name === 'peek') peeked.push(peek());
~ }
~ return {
~   visited: visited.toReversed(),
~   ahead: ahead.toReversed(),
~   peeked: peeked.filter((item) => item !== undefined),
~ };
}`);
