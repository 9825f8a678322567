/* Which struct or array is which, from step to step. */
import type { Shape } from '@clist/lab';
import type { Library, Struct, Type } from '../instrument/types.ts';
import type { Block, Heap } from './heap.ts';

/** An array whose length is known. */
export interface Run {
  kind: 'run';
  of: Type;
  length: number;
}

export interface Tracked {
  id: number;
  address: number;
  type: Struct | Library | Run;
  block?: Block;
  /** As it was last reported. */
  shape?: Exclude<Shape, { kind: 'list' }>;
  /** The last scan that met it. */
  scan: number;
}

const derives = (type: Tracked['type'], base: Tracked['type']) =>
  type.kind === 'struct' && type.bases.includes(base as Type);

/** An array is the same through a pointer to its first slot. */
const isSame = (a: Tracked['type'], b: Tracked['type']) =>
  a === b ||
  (a.kind === 'run' && b.kind === 'run' && a.of.kind === b.of.kind && a.of.size === b.of.size);

export class Objects {
  private readonly heap: Heap;
  private readonly byAddress = new Map<number, Tracked[]>();
  private readonly byBlock = new Map<Block, Tracked[]>();
  private count = 0;

  constructor(heap: Heap) {
    this.heap = heap;
  }

  /** The objects that have been met at an address: a struct, and perhaps its first member. */
  at(address: number): Tracked[] {
    return (this.byAddress.get(address) ?? []).filter(
      ({ block }) => block?.freed === undefined || block === this.heap.blockAt(address),
    );
  }

  in(block: Block): Tracked[] {
    return this.byBlock.get(block) ?? [];
  }

  /** The object of a type at an address. One that is seen through its base class is the same. */
  track(address: number, type: Tracked['type']): Tracked {
    const others = this.at(address);
    for (const other of others) {
      if (derives(type, other.type)) other.type = type;
      if (isSame(other.type, type) || derives(other.type, type)) return other;
    }
    const block = this.heap.blockAt(address);
    const made = { id: ++this.count, address, type, block, scan: 0 };
    this.byAddress.set(address, [...others, made]);
    if (block && !this.byBlock.get(block)?.push(made)) this.byBlock.set(block, [made]);
    return made;
  }
}
