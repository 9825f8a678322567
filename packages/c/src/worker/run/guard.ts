/* Stops a program at the moment that it misuses memory. */
import type { MemoryFault } from '@clist/lab';
import { NULL_BYTES } from '../compile/compile.ts';
import { withoutResult, type Access, type Routine } from '../instrument/tables.ts';
import { freedIn } from '../source/expressions.ts';
import { Halt } from './halt.ts';
import { BLANK_WORD, type Block } from './heap.ts';
import type { World } from './reader.ts';
import type { Tracer } from './tracer.ts';

type Details = Partial<MemoryFault>;

const isNear = (address: number, base: number) => Math.abs(address - base) < NULL_BYTES;

export function createGuard({ memory, heap, objects }: World, tracer: Tracer, routines: Routine[]) {
  function stop(fault: MemoryFault['fault'], access: Access, details?: Details): never {
    const type = fault === 'too-small' ? access.type : undefined;
    throw new Halt({ cause: 'fault', fault, ...access, type, ...details });
  }

  function about(block: Block, address: number): Details {
    const known = [...objects.at(address), ...objects.in(block)].find(({ shape }) => shape);
    const allocated = block.origin === 'local' ? undefined : block.allocated;
    return { id: known?.id, allocated, freed: block.freed };
  }

  function checkPointer(access: Access, pointer: number) {
    if (pointer < NULL_BYTES) stop(pointer ? 'wild' : 'null', access);
    if (isNear(pointer, BLANK_WORD)) stop('uninitialised', access);
    const routine = routines[withoutResult(pointer) ?? -1];
    if (!routine) return;
    const { line, pointer: name = 'a pointer' } = access;
    const message = `Line ${line} uses ${name}, which came from ${routine.name}, but that function ended with no return.`;
    throw new Halt({ cause: 'error', message, line });
  }

  function checkIndex(access: Access, index: number, length: number) {
    if (index < 0 || index >= length) stop('out-of-bounds', access, { index, length });
  }

  return {
    checkIndex,

    checkSlot(access: Access, index: number, vector: number, each: number) {
      checkIndex(access, index, (memory.word(vector + 4) - memory.word(vector)) / each);
    },

    /** `pointer` is what the address was worked out from, and `each` the size of what it points to. */
    check(access: Access, address: number, size: number, pointer: number, each: number) {
      if (!size) return;
      checkPointer(access, pointer);
      if (pointer < heap.start && address < heap.start) return;
      const block = heap.blockAt(pointer) ?? heap.blockAt(address);
      if (!block) return stop('wild', access);
      if (block.freed !== undefined)
        stop(
          access.access === 'free' ? 'double-free' : 'use-after-free',
          access,
          about(block, pointer),
        );
      if (address >= block.start && address + size <= block.start + block.size) return;
      const details = about(block, pointer);
      if (pointer === block.start && block.size < each && address < pointer + each)
        stop('too-small', access, { ...details, size: block.size, needed: each });
      const index = Math.floor(((address - block.start) | 0) / each);
      stop('out-of-bounds', access, { ...details, index, length: Math.floor(block.size / each) });
    },

    /** The block that `free` may be given at an address. */
    freeable(address: number): Block {
      const pointer = freedIn(tracer.statement);
      const access: Access = { line: tracer.line, access: 'free', expression: pointer, pointer };
      if (address >= NULL_BYTES) checkPointer(access, address);
      const block = heap.blockAt(address);
      if (block?.start !== address || block.origin === 'local')
        return stop('bad-free', access, { id: objects.at(address)[0]?.id });
      if (block.freed !== undefined) stop('double-free', access, about(block, address));
      return block;
    },
  };
}
