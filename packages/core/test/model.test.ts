import { CList } from '@clist/core';
import { expect, test } from 'vitest';
import { seeded } from './random.js';

const wrap = (index, size) => ((index % size) + size) % size;

/** The same list as a plain array that is changed in place. */
class Model {
  constructor(items, index = 0, travel = 0) {
    Object.assign(this, { items, index, travel });
  }
  copy() {
    return new Model(this.items.slice(), this.index, this.travel);
  }
  at(offset) {
    return this.items[wrap(this.index + offset, this.items.length)];
  }
  forward(count) {
    if (this.items.length === 0) return;
    this.index = wrap(this.index + count, this.items.length);
    this.travel += count;
  }
  backward(count) {
    this.forward(-count);
  }
  moveTo(ptr) {
    this.index = ptr - 1;
  }
  insert(...items) {
    this.items.splice(this.index, 0, ...items);
  }
  insertBefore(...items) {
    this.insert(...items);
    this.index = wrap(this.index + items.length, this.items.length);
  }
  insertAfter(...items) {
    this.items.splice(this.index + 1, 0, ...items);
  }
  append(...items) {
    this.items.push(...items);
  }
  replace(item) {
    if (this.items.length > 0) this.items[this.index] = item;
  }
  remove() {
    this.items.splice(this.index, 1);
    if (this.index === this.items.length) this.index = 0;
  }
  splice(count, ...items) {
    const toEnd = Math.min(count, this.items.length - this.index);
    const wrapped = count - toEnd;
    const atStart = wrapped > 0 ? items.splice(toEnd) : [];
    this.items.splice(this.index, toEnd, ...items);
    if (wrapped > 0) this.items.splice(0, wrapped, ...atStart);
    this.index += atStart.length - wrapped;
    if (this.index === this.items.length) this.index = 0;
  }
  moveItem(from, to) {
    this.items.splice(to - 1, 0, ...this.items.splice(from - 1, 1));
    if (this.index === from - 1) return this.moveTo(to);
    if (this.index >= from) this.index--;
    if (this.index >= to - 1) this.index++;
  }
  swap(a, b) {
    [this.items[a - 1], this.items[b - 1]] = [this.items[b - 1], this.items[a - 1]];
    if ([a, b].includes(this.index + 1)) this.moveTo(a + b - this.index - 1);
  }
  sort(compare) {
    const head = this.at(0);
    this.index = this.items.filter((item, i) => (compare(item, head) || i - this.index) < 0).length;
    this.items.sort(compare);
  }
  /** Any order will do, so this takes the list's own, if it has the same items and head. */
  shuffle(result) {
    const items = result.toOriginal();
    const [before, after] = [this.items, items].map((all) => new Int32Array(all).sort());
    if (before.some((item, i) => item !== after[i]) || result.head !== this.at(0)) {
      expect.fail('shuffle changed the items or the head');
    }
    Object.assign(this, { items, index: Math.max(0, result.index) });
  }
  reverse() {
    this.items.reverse();
    this.index = Math.max(0, this.items.length - 1 - this.index);
  }
  map(transform) {
    this.items = this.items.map(transform);
  }
  filter(keep) {
    const before = this.items.slice(0, this.index).filter(keep).length;
    this.items = this.items.filter(keep);
    this.index = before === this.items.length ? 0 : before;
  }
}

// A million calls of expect would take most of the time, so these two only say what differs.
function glance(list, model, offset) {
  const size = model.items.length;
  if (list.size !== size) return 'size';
  if (list.ptr !== (size && model.index + 1)) return 'ptr';
  if (list.travel !== model.travel) return 'travel';
  if (list.head !== model.at(0)) return 'head';
  return list.at(offset) === model.at(offset) ? undefined : `at(${offset})`;
}

function inspect(list, model) {
  const original = list.toOriginal();
  const { items } = model;
  for (let i = 0; i < items.length; i++) if (items[i] !== original[i]) return 'toOriginal';
  let index = model.index;
  for (const item of list) {
    if (item !== items[index++]) return 'lap';
    if (index === items.length) index = 0;
  }
  return glance(list, model, -1);
}

/** Takes a list from `start` items up to `peak` and down to none, again and again. */
function run({ seed, start, peak, operations }) {
  const random = seeded(seed);
  let fresh = start;
  let model = new Model(Array.from({ length: start }, (_, i) => i));
  let list = CList.from(model.items);
  const saved = [{ list, model: model.copy() }];
  const tally = { operations: 0, branches: 0, peaks: 0, emptied: 0 };
  let growing = true;

  function pick({ size }) {
    const roll = random(100);
    if (random(50 + size) === 0) {
      const drop = random(97);
      return [
        ['reverse'],
        ['map', (n) => n + 1],
        ['filter', (n) => n % 97 !== drop],
        ['sort', (a, b) => (a % 7) - (b % 7)],
        ['shuffle', () => random(2 ** 32) / 2 ** 32],
      ][random(5)];
    }
    const place = () => [1, size, 1 + random(size)][random(3)];
    if (roll < 3 && size > 0) return [random(2) ? 'moveItem' : 'swap', place(), place()];
    if (roll < 5) {
      const items = Array.from({ length: random(5) }, () => fresh++);
      return ['splice', Math.min(size, random(5)), ...items];
    }
    if (roll < 15) return [random(2) ? 'forward' : 'backward', random(3)];
    if (roll < 22) return ['forward', random(6 * size + 1) - 3 * size];
    if (roll < 25 && size > 0) return ['moveTo', place()];
    if (roll < 30) return ['replace', fresh++];
    if (roll < 38 === growing) return ['remove'];
    const items = Array.from({ length: random(8) ? 1 : 1 + random(4) }, () => fresh++);
    return [['insert', 'insertBefore', 'insertAfter', 'append'][random(4)], ...items];
  }

  function advance(from, twin) {
    const args = pick(from);
    const name = args.shift();
    const next = from[name](...args);
    if (name === 'shuffle') twin.shuffle(next);
    else twin[name](...args);
    const fault = glance(next, twin, random(2 * next.size + 1) - next.size);
    if (fault) expect.fail(`${fault} is wrong after operation ${tally.operations}, ${name}`);
    tally.operations++;
    return next;
  }

  while (tally.operations < operations) {
    list = advance(list, model);
    if (growing ? list.size >= peak : list.size === 0) {
      tally[growing ? 'peaks' : 'emptied']++;
      growing = !growing;
    }
    if (random(100 + list.size / 8) > 0) continue;

    // Branch from an old version, then see that it is still what it was.
    const old = saved[random(saved.length)];
    const twin = old.model.copy();
    let branch = old.list;
    for (let i = 0; i < 25; i++) branch = advance(branch, twin);
    expect(inspect(branch, twin) ?? inspect(old.list, old.model)).toBeUndefined();
    saved[Math.min(saved.length, 1 + random(16))] = { list, model: model.copy() };
    tally.branches++;
  }
  for (const old of saved) expect(inspect(old.list, old.model)).toBeUndefined();
  return tally;
}

// A node splits past 64 wide and is built 48 wide, so a new tree gains a level past 64, 64 × 48
// and 64 × 48² items.
const starts = [0, 1, 63, 64, 65, 96, 97, 3072, 3073];
const runs = [
  ...starts.map((start) => ({ start, peak: 2 * start + 5, operations: 40_000 })),
  { start: 0, peak: 12_000, operations: 240_000 },
  { start: 147_456, peak: 152_000, operations: 400_000 },
];

test('a million random operations agree with a plain array', () => {
  let total = 0;
  for (const [seed, options] of runs.entries()) {
    const { operations, ...reached } = run({ seed, ...options });
    expect(Object.entries(reached).filter(([, times]) => times === 0)).toEqual([]);
    total += operations;
  }
  expect(total).toBeGreaterThanOrEqual(1_000_000);
});
