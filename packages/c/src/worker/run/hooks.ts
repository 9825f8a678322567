/* The imports of a program from `lab`: the hooks that were put into it, and its runtime's calls. */
import type { Hook, Tables } from '../instrument/tables.ts';
import { Unwinding } from './exceptions.ts';
import { createGuard } from './guard.ts';
import { Halt } from './halt.ts';
import { ORIGINS } from './heap.ts';
import type { World } from './reader.ts';
import { character } from './scalars.ts';
import type { Tracer } from './tracer.ts';

export const RUNTIME = ['allocate', 'release', 'resize', 'fail', 'unwind', 'resume'] as const;

export type Hooks = Record<Hook | (typeof RUNTIME)[number], (...args: number[]) => number | void>;

/** `tick` stops a program that is out of time, and the stack must stay above `stackEnd`. */
export function createHooks(
  { routines, variables, places, accesses }: Tables,
  world: World,
  tracer: Tracer,
  { tick, stackEnd }: { tick: () => void; stackEnd: number },
): Hooks {
  const { memory, heap, limits } = world;
  const guard = createGuard(world, tracer, routines);
  const text = (address: number) =>
    memory.text(address >>> 0, memory.lengthAt(address >>> 0, limits.textLength));

  let last: Unwinding | undefined;

  return {
    enter(routine, stack) {
      if (stack < stackEnd) throw new Halt({ cause: 'depth' });
      tracer.enter(routines[routine]!);
    },
    leave: (address) => tracer.leave(address >>> 0),
    local(size, isZeroed) {
      const start = tracer.local(size >>> 0);
      if (isZeroed) memory.bytes.fill(0, start, start + size);
      return start;
    },
    declare: (variable, address) => tracer.declare(variables[variable]!, address >>> 0),
    reach: (place) => tracer.reach(places[place]!),
    test: (outcome) => (outcome < 2 ? tracer.decide(!!outcome) : undefined),
    choose: (value, isChar) => tracer.decide(isChar ? character(value) : value),
    turn() {
      tracer.turn();
      tick();
    },
    tick,
    check: (access, address, size, pointer, each) =>
      guard.check(accesses[access]!, address >>> 0, size >>> 0, pointer >>> 0, each),
    bound: (access, index, length) => guard.checkIndex(accesses[access]!, index, length),
    slot: (access, index, vector, each) => guard.checkSlot(accesses[access]!, index, vector, each),

    allocate: (size, alignment, origin) =>
      heap.allocate(size >>> 0, ORIGINS[origin]!, tracer.line, Math.max(16, alignment)).start,
    release: (address) => (address ? tracer.free(guard.freeable(address >>> 0)) : undefined),
    resize(address, size) {
      const old = address ? guard.freeable(address >>> 0) : undefined;
      const block = heap.allocate(size >>> 0, 'malloc', tracer.line);
      if (old) {
        memory.bytes.copyWithin(block.start, old.start, old.start + Math.min(old.size, block.size));
        tracer.free(old);
      }
      return block.start;
    },
    fail(what, detail) {
      throw new Halt({ cause: 'error', message: text(what) + text(detail), line: tracer.line });
    },
    unwind(type, what) {
      tracer.throw();
      throw (last = new Unwinding(text(type), text(what), tracer.line));
    },
    resume() {
      throw last;
    },
  };
}
