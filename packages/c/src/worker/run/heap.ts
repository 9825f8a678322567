/* The program's allocator. It keeps its books outside the program's memory, fills each block with a
   pattern that means "no value yet", and does not use an address again, so a stale pointer stays stale. */
import type { Memory } from '../wasi/memory.ts';
import { Halt } from './halt.ts';

export const BLANK_BYTE = 0xaa;
export const BLANK_WORD = 0xaaaaaaaa;

/** How a block was made. The runtime knows the first three by their index. */
export const ORIGINS = ['malloc', 'new', 'new[]', 'local'] as const;

export interface Block {
  start: number;
  size: number;
  origin: (typeof ORIGINS)[number];
  /** Lines of the learner's code, or 0 if none was running. */
  allocated: number;
  freed?: number;
}

/** Between blocks, so that a small overrun in the C library spoils nothing. */
const GAP = 16;
/** Only from this size on is a freed block used again, or a loop over a large buffer would fill the memory. */
const LARGE = 4096;

export class Heap {
  /** Where the first block begins. Below are the globals and the stack. */
  readonly start: number;
  private readonly memory: Memory;
  private readonly limit: number;
  private readonly blocks: Block[] = [];
  /** Indices of large freed blocks, by size. */
  private readonly spare = new Map<number, number[]>();
  private end: number;

  constructor(memory: Memory, bytes: number) {
    this.memory = memory;
    this.start = this.end = memory.size;
    this.limit = this.start + bytes;
  }

  allocate(size: number, origin: Block['origin'], line: number, alignment = 16): Block {
    const isCrowded = this.end + size > (this.start + this.limit) / 2;
    const index = (isCrowded ? this.spare.get(size)?.shift() : undefined) ?? this.blocks.length;
    let start = this.blocks[index]?.start;
    if (start === undefined) {
      start = Math.ceil((this.end + GAP) / alignment) * alignment;
      if (!(start + size <= this.limit)) throw new Halt({ cause: 'memory' });
      this.end = start + size;
      this.memory.growTo(this.end + LARGE);
    }
    this.memory.bytes.fill(BLANK_BYTE, start, start + size + GAP);
    return (this.blocks[index] = { start, size, origin, allocated: line });
  }

  release(block: Block, line: number) {
    block.freed = line;
    if (block.size < LARGE) return;
    if (!this.spare.has(block.size)) this.spare.set(block.size, []);
    this.spare.get(block.size)!.push(this.indexAt(block.start));
  }

  /** The block that an address is in, or just past. */
  blockAt(address: number): Block | undefined {
    const block = address < this.start ? undefined : this.blocks[this.indexAt(address)];
    return block && address >= block.start && address <= block.start + block.size
      ? block
      : undefined;
  }

  private indexAt(address: number): number {
    let [low, high] = [0, this.blocks.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.blocks[middle]!.start <= address) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
