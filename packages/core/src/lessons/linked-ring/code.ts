import { listing } from '../listing.js';

export const { code, lineOf } = listing(`
function linkedRing({ operations }) {
  const popped = [], walked = [];
  let head = null, tail = null;
  function push(value) {
    const node = { value, next: null };
    node.next = head ?? node;
    if (tail) tail.next = node;
    if (!tail) tail = node;
    head = node;
  }
  function insertAfter(target, value) {
    let at = head;
    while (at.value !== target) {
      at = at.next;
      if (at === head) return;
    }
    const added = { value, next: null };
    added.next = at.next;
    at.next = added;
    if (at === tail) tail = added;
  }
  function remove(value) {
    let prev = tail;
    while (prev.next.value !== value) {
      prev = prev.next;
      if (prev === tail) return;
    }
    unlinkAfter(prev);
  }
  function unlinkAfter(before) {
    const gone = before.next;
    if (gone === before) head = tail = null;
    before.next = gone.next;
    if (gone === head) head = gone.next;
    if (gone === tail) tail = before;
    return gone.value;
  }
  function walk(count) { // no count: one lap
    let node = head; walked.push(node.value);
    while (count ? --count > 0 : node.next !== head) {
      node = node.next; walked.push(node.value);
    }
  }
  for (const [name, a, b] of operations) {
    if (name === 'push') push(a);
    if (!head) continue;
    if (name === 'insertAfter') insertAfter(a, b);
    if (name === 'delete') remove(a);
    if (name === 'pop') popped.push(unlinkAfter(tail));
    if (name === 'walk') walk(a);
  }
  return { popped, walked };
}`);
