/* What has changed in memory since the step before. */
import type { RecordedStep, Value } from '@clist/lab';
import type { Block } from './heap.ts';
import type { Tracked } from './objects.ts';
import type { Reader, World } from './reader.ts';

/** The most words of hidden memory that are searched for pointers at a step. */
const MOST_WORDS = 10_000;

type Known = NonNullable<Tracked['shape']>;

const keyOf = (value: Value) =>
  typeof value !== 'object' || !value || 'unset' in value
    ? value
    : 'id' in value
      ? value.id
      : value.text;

const isSame = (a: Known, b: Known) =>
  a.fields.length === b.fields.length &&
  (a.kind !== 'array' || a.length === (b as typeof a).length) &&
  a.fields.every(([, value], at) => {
    const other = b.fields[at]![1];
    return typeof value === typeof other && keyOf(value) === keyOf(other);
  });

export class Scanner {
  private readonly world: World;
  private freed: Tracked[] = [];
  private scans = 0;
  /** Whether any struct has been allocated. */
  private mayLose = false;

  constructor(world: World) {
    this.world = world;
  }

  noteFreed(block: Block) {
    for (const object of this.world.objects.in(block)) this.freed.push(object);
  }

  /** The objects that `reader` has met or that they lead to, if they are new or, with `again`, have changed. */
  changes(reader: Reader, again = true): RecordedStep['shapes'] {
    const shapes: RecordedStep['shapes'] = [];
    // A destructor may have blanked a freed object, so it keeps the fields that it last had.
    for (const object of this.freed.splice(0)) {
      if (!object.shape) continue;
      object.shape = { ...object.shape, freed: object.block!.freed };
      shapes.push([object.id, object.shape]);
    }
    let left = this.world.limits.objects;
    this.scans++;
    for (const object of reader.met) {
      const { block, shape: old } = object;
      if (object.scan === this.scans || (old && (!again || block?.freed !== undefined))) continue;
      if (!left--) break;
      object.scan = this.scans;
      const shape = reader.shapeOf(object);
      if (old && isSame(old, shape)) continue;
      if (block && block.origin !== 'local') shape.allocated = block.allocated;
      this.mayLose ||= shape.kind === 'object' && 'allocated' in shape;
      if (block?.freed !== undefined) shape.freed = block.freed;
      shapes.push([object.id, (object.shape = shape)]);
    }
    return shapes;
  }

  /** The known objects that hidden memory leads to. Any word in it may be a pointer. */
  heldInHiding({ hidden }: Reader): number[] {
    const { memory, heap, objects } = this.world;
    if (!this.mayLose) return [];
    const seen = new Set<Block>();
    const ids: number[] = [];
    let left = MOST_WORDS;
    for (const [start, size] of hidden) {
      for (let at = start; at + 4 <= Math.min(start + size, memory.size) && left-- > 0; at += 4) {
        const block = heap.blockAt(memory.word(at));
        if (!block || block.freed !== undefined || seen.has(block)) continue;
        seen.add(block);
        hidden.push([block.start, block.size]);
        for (const { id, shape } of objects.in(block)) if (shape) ids.push(id);
      }
    }
    return ids.slice(0, this.world.limits.objects);
  }
}
