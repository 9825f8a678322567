import { listing } from '../listing.js';

export const { source, lineOf } = listing(`
function linkedRing({ operations }) {
  let head = null;
  let tail = null;

  function push(value) {
    const node = { value, next: null };
    if (head === null) {
      node.next = node;
      tail = node;
    } else {
      node.next = head;
      tail.next = node;
    }
    head = node;
  }

  function insertAfter(target, value) {
    if (head === null) return false;
    let at = head;
    while (at.value !== target) {
      at = at.next;
      if (at === head) return false;
    }
    const added = { value, next: null };
    added.next = at.next;
    at.next = added;
    if (at === tail) tail = added;
    return true;
  }

  function remove(value) {
    if (head === null) return false;
    let prev = tail;
    while (prev.next.value !== value) {
      prev = prev.next;
      if (prev === tail) return false;
    }
    unlinkAfter(prev);
    return true;
  }

  function pop() {
    if (head === null) return null;
    const value = head.value;
    unlinkAfter(tail);
    return value;
  }

  function unlinkAfter(before) {
    const gone = before.next;
    if (gone === before) {
      head = tail = null;
      return;
    }
    before.next = gone.next;
    if (gone === head) head = gone.next;
    if (gone === tail) tail = before;
  }

  function walkOneLap(visit) {
    if (head === null) return;
    let node = head;
    do {
      visit(node.value);
      node = node.next;
    } while (node !== head);
  }

  function walk(count, visit) {
    if (head === null) return;
    let node = head;
    for (let i = 0; i < count; i++) {
      visit(node.value);
      node = node.next;
    }
  }
~
~ const popped = [];
~ const walked = [];
~ const note = (value) => walked.push(value);
~ for (const [name, a, b] of operations) {
~   if (name === 'push') push(a);
~   if (name === 'insertAfter') insertAfter(a, b);
~   if (name === 'delete') remove(a);
~   if (name === 'pop') popped.push(pop());
~   if (name === 'walk' && a) walk(a, note);
~   if (name === 'walk' && !a) walkOneLap(note);
~ }
~ return {
~   popped: popped.filter((value) => value !== null),
~   walked,
~ };
}`);
