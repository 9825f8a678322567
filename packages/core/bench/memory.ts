// Prints the heap that a million small integers take, in bytes. Needs --expose-gc.
import { seeded } from '../test/random.ts';
import { loadCore } from './contenders.ts';

const SIZE = 1_000_000;
const { CList } = await loadCore();
const random = seeded(1);
const kept: unknown[] = [];

function heap(): number {
  gc!();
  gc!();
  return process.memoryUsage().heapUsed;
}

/** The bytes that stay in use because the result of `make` does. */
function retained(make: () => unknown): number {
  const before = heap();
  kept.push(make());
  return heap() - before;
}

function edited(times: number, versions: unknown[] = [], list = CList.fromRange(1, SIZE)) {
  for (let i = 0; i < times; i++) {
    list = list.forward(random(SIZE));
    versions.push((list = i % 2 ? list.remove() : list.insert(i)));
  }
  return versions;
}

function shrunk() {
  let list = CList.fromRange(1, SIZE);
  while (list.size > 1000) list = list.forward(random(SIZE)).remove();
  return list;
}

const start = CList.fromRange(1, SIZE);
console.log(
  JSON.stringify({
    'an array of a million': retained(() => new Array<number>(SIZE).fill(1)),
    'a list of a million, fresh': retained(() => CList.fromRange(1, SIZE)),
    'a list of a million, after 10,000 edits': retained(() => edited(10_000).at(-1)),
    'added by keeping all 10,000 versions': retained(() => edited(10_000, [], start)),
    'a million shrunk to 1,000': retained(shrunk),
  }),
);
