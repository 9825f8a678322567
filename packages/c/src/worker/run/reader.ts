/* Reads memory by its types, as the values and shapes of a recording. It trusts no byte of it. */
import type { Field, Limits, Value } from '@clist/lab';
import { NULL_BYTES } from '../compile/compile.ts';
import { withoutResult } from '../instrument/tables.ts';
import type { Library, Struct, Type } from '../instrument/types.ts';
import type { Memory } from '../wasi/memory.ts';
import { isSequence, pointee, slotsOf, stringAt } from './containers.ts';
import { BLANK_BYTE, BLANK_WORD, type Block, type Heap } from './heap.ts';
import type { Objects, Tracked } from './objects.ts';
import { bitsAt, isBlank, scalarAt, UNSET } from './scalars.ts';

export interface World {
  memory: Memory;
  heap: Heap;
  objects: Objects;
  limits: Limits;
  /** The names of the `char` arrays that are not strings. */
  rings: Set<string>;
}

/** Room for the count that `new[]` keeps before objects with destructors. */
const COUNT_BYTES = 8;

const hex = (address: number): Value => ({ text: `0x${address.toString(16)}` });

const isLinked = (type: Struct) =>
  type.members.some(({ type: member }) => {
    const to = member.kind === 'pointer' && member.to();
    return to && to.kind === 'struct' && (to === type || to.isOpaque);
  });

const mayPoint = (type: Type): boolean =>
  type.kind === 'array'
    ? mayPoint(type.of)
    : type.kind === 'struct'
      ? type.members.some((member) => mayPoint(member.type))
      : /^(?:pointer|reference|library)$/.test(type.kind);

/** One step's reading. */
export class Reader {
  /** The objects that the values so far lead to, in the order in which they were met. */
  readonly met: Tracked[] = [];
  /** Memory that is held, but is not shown. It may hold the only pointer to a node. */
  readonly hidden: [start: number, size: number][] = [];
  private readonly world: World;

  constructor(world: World) {
    this.world = world;
  }

  /** `name` is that of the variable or member, and `owner` the struct that has it. */
  value(address: number, type: Type, name = '', owner?: Struct): Value {
    const { memory, heap, rings } = this.world;
    if (address < NULL_BYTES || address + type.size > memory.size) return UNSET;
    switch (type.kind) {
      case 'reference':
        return this.value(memory.word(address), type.to(), name);
      case 'pointer':
        return this.pointer(memory.word(address), type.to(), name, owner);
      case 'struct':
        return this.refer(address, type);
      case 'library':
        return this.library(address, type, name);
      case 'array': {
        const block = type.size ? undefined : heap.blockAt(address);
        const size = block ? block.start + block.size - address : type.size;
        if (type.of.kind === 'char' && !rings.has(name)) return this.text(address, size);
        return this.run(address, type.of, size);
      }
      default:
        return scalarAt(memory, address, type);
    }
  }

  /** As `value`, but a pointer to one pointer or number is given by what it leads to: `*head`. */
  variable(address: number, type: Type, name: string): Field {
    const { memory } = this.world;
    const to = type.kind === 'pointer' && type.to();
    const target = to && address + 4 <= memory.size ? memory.word(address) : 0;
    const isSingle =
      to &&
      /^(?:pointer|signed|unsigned|float|bool|enum)$/.test(to.kind) &&
      target >= NULL_BYTES &&
      target < memory.size &&
      !this.arrayAt(target, to);
    if (!isSingle) return [name, this.value(address, type, name)];
    this.hidden.push([address, 4]);
    return [`*${name}`, this.value(target, to, name)];
  }

  /** An object's shape, without its lifetime. */
  shapeOf({ address, type }: Tracked): NonNullable<Tracked['shape']> {
    const { memory, limits } = this.world;
    if (type.kind === 'struct') {
      const fields = type.members.slice(0, limits.nodes).map((member): Field => {
        const [at, { name }] = [address + member.offset, member];
        if (member.bits && at + 8 <= memory.size) return [name, bitsAt(memory, at, member)];
        return [name, this.value(at, member.type, name, type)];
      });
      return { kind: 'object', name: type.name, fields };
    }
    const of = type.kind === 'run' ? type.of : type.argument();
    const { length, addresses } =
      type.kind === 'run'
        ? {
            length: type.length,
            addresses: Array.from(
              { length: Math.min(type.length, limits.nodes) },
              (_, index) => address + index * of.size,
            ),
          }
        : slotsOf(memory, address, type, limits.nodes);
    if (length > addresses.length && mayPoint(of))
      this.hidden.push([address, type.kind === 'run' ? length * of.size : type.size]);
    const fields = addresses.map((at, index): Field => [`${index}`, this.value(at, of)]);
    return { kind: 'array', length, fields };
  }

  private refer(address: number, type: Tracked['type']): Value {
    const object = this.world.objects.track(address, type);
    this.met.push(object);
    return { id: object.id };
  }

  private run(address: number, of: Type, size: number): Value {
    if (!of.size) return { text: 'array' };
    return this.refer(address, { kind: 'run', of, length: Math.floor(size / of.size) });
  }

  private text(address: number, size: number): Value {
    const { memory, limits } = this.world;
    if (memory.bytes[address] === BLANK_BYTE) return UNSET;
    const length = memory.lengthAt(address, Math.min(size, limits.textLength));
    // A string that is still being written has no end yet.
    return memory.text(address, length).replace(/\uFFFD+$/, '');
  }

  private library(address: number, type: Library, name: string): Value {
    const { memory } = this.world;
    if (type.name === 'basic_string') {
      if (address + 12 > memory.size || isBlank(memory, address, 12)) return UNSET;
      const [start, length] = stringAt(memory, address);
      return start + length > memory.size ? UNSET : length ? this.text(start, length) : '';
    }
    if (isSequence(type)) return this.refer(address, type);
    const target = pointee(memory, address, type);
    if (target === undefined) {
      this.hidden.push([address, type.size]);
      return { text: /iter/.test(type.name) ? 'iterator' : type.name.replace(/^basic_|^_IO_/, '') };
    }
    const to = type.argument();
    if (target && to.size && !mayPoint(to) && to.kind !== 'array') return this.value(target, to);
    return this.pointer(target, to.kind === 'array' ? to.of : to, name);
  }

  /** The bytes of the array that a pointer is the start of, if it is one. */
  private arrayAt(address: number, of: Type): number | undefined {
    const { heap, objects } = this.world;
    if (of.kind === 'struct' && isLinked(of)) return undefined;
    const known = objects
      .at(address)
      .find(({ type }) => type.kind === 'run' && type.of.size === of.size)?.type;
    if (known?.kind === 'run')
      return of.kind === 'struct' && heap.blockAt(address)?.origin === 'new'
        ? undefined
        : known.length * of.size;
    const block = heap.blockAt(address);
    if (!block || !of.size) return undefined;
    const [offset, size] = [address - block.start, block.start + block.size - address];
    if (block.origin === 'new[]') {
      const hasCount = of.kind === 'struct' || of.kind === 'library';
      return !offset || (hasCount && offset < of.size && offset <= COUNT_BYTES) ? size : undefined;
    }
    if (block.origin !== 'malloc' || offset) return undefined;
    if (of.kind === 'struct') return size > of.size && size % of.size === 0 ? size : undefined;
    // `&node->next`, where that is the node's first member.
    return objects.at(address).some(({ type }) => type.kind === 'struct') ? undefined : size;
  }

  /** What a `void *` leads to, or a pointer to a struct that was never defined, as after a misspelt `typedef`. */
  private guess(address: number, block: Block | undefined, to: Type, owner?: Struct) {
    const known = this.world.objects.at(address).find(({ type }) => type.kind === 'struct');
    return known?.type ?? (to.kind === 'struct' && block?.size === owner?.size ? owner : undefined);
  }

  private pointer(address: number, to: Type, name: string, owner?: Struct): Value {
    const { memory, heap, rings } = this.world;
    if (!address) return null;
    if (address === BLANK_WORD || withoutResult(address) !== undefined) return UNSET;
    if (to.kind === 'function') return { text: 'function' };
    const block = heap.blockAt(address);
    if (address < NULL_BYTES || (address >= heap.start && !block)) return hex(address);
    if (to.kind === 'char' && !rings.has(name))
      return this.text(address, block ? block.start + block.size - address : memory.size);

    const isUnknown = to.kind === 'void' || (to.kind === 'struct' && to.isOpaque);
    const guessed = isUnknown && this.guess(address, block, to, owner);
    if (guessed) return this.refer(address, guessed);
    const size = isUnknown ? undefined : this.arrayAt(address, to);
    if (size !== undefined) return this.run(address, to, size);
    if (!isUnknown && (to.kind === 'struct' || to.kind === 'library'))
      return this.value(address, to);
    if (block) this.hidden.push([block.start, block.size]);
    // `new int`, as a node's content.
    return block?.size === to.size && to.kind !== 'pointer'
      ? this.value(address, to)
      : hex(address);
  }
}
