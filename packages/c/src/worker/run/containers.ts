/* Where libc++ keeps things, in version 2 of its layout, with 4-byte pointers. */
import type { Library } from '../instrument/types.ts';
import type { Memory } from '../wasi/memory.ts';

/** A sequence's length, and the addresses of its first few slots. */
export interface Slots {
  length: number;
  addresses: number[];
}

type Layout = (word: (offset: number) => number, each: number, memory: Memory) => Sequence;
interface Sequence {
  length: number;
  /** Called for each index in turn. */
  addressOf(index: number): number;
}

const vector: Layout = (word, each) => ({
  length: (word(4) - word(0)) / each,
  addressOf: (index) => word(0) + index * each,
});

const deque: Layout = (word, each, memory) => {
  const perPage = each < 256 ? Math.floor(4096 / each) : 16;
  return {
    length: word(20),
    addressOf(index) {
      const at = word(16) + index;
      return memory.word(word(4) + 4 * Math.floor(at / perPage)) + (at % perPage) * each;
    },
  };
};

const list: Layout = (word, _, memory) => {
  let node: number | undefined;
  return { length: word(8), addressOf: () => (node = node ? memory.word(node + 4) : word(4)) + 8 };
};

/** An adapter is read only if it has the size of the `deque` that it has by default. */
const LAYOUTS = new Map<string, Layout>([
  ['vector 12', vector],
  ['list 12', list],
  ...['deque', 'queue', 'stack'].map((name) => [`${name} 24`, deque] as const),
]);

const layoutOf = (type: Library) =>
  type.argument().kind === 'bool' ? undefined : LAYOUTS.get(`${type.name} ${type.size}`);

export const isSequence = (type: Library): boolean => !!layoutOf(type);

/** One that is not yet constructed, or is destroyed, has no slots. */
export function slotsOf(memory: Memory, address: number, type: Library, most: number): Slots {
  const none = { length: 0, addresses: [] };
  try {
    const word = (offset: number) => memory.word(address + offset);
    const sequence = layoutOf(type)!(word, type.argument().size, memory);
    const { length } = sequence;
    if (!Number.isInteger(length) || length < 0 || length > memory.size) return none;
    const some = { length: Math.min(length, most) };
    return { length, addresses: Array.from(some, (_, index) => sequence.addressOf(index)) };
  } catch (error) {
    if (error instanceof RangeError) return none;
    throw error;
  }
}

/** The characters of a `std::string`. A short one keeps them in itself. */
export function stringAt(memory: Memory, address: number): [start: number, length: number] {
  const last = memory.bytes[address + 11]!;
  return last & 0x80 ? [memory.word(address), memory.word(address + 4)] : [address, last];
}

/** What a smart pointer points to. A `weak_ptr` whose object has gone gives 0. */
export function pointee(memory: Memory, address: number, { name }: Library): number | undefined {
  if (!/^(?:shared|unique|weak)_ptr$/.test(name)) return undefined;
  const owners = name === 'weak_ptr' ? memory.word(address + 4) + 4 : memory.size;
  return owners + 4 <= memory.size && memory.word(owners) === 0xffffffff ? 0 : memory.word(address);
}
