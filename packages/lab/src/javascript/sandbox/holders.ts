/* What is held at a step besides the running call's own variables: by callers, closures and classes. */
import { LIMITS } from '../../trace/limits.js';
import type { Caller, Field } from '../../trace/recording.js';
import type { Place, RawStep } from '../protocol.js';
import type { Scope } from './closures.js';
import { isHeld } from './fields.js';
import { same, valueOf } from './heap.js';
import { suspended, top, type Frame, type Read } from './stack.js';

/** Stands for a variable that has not been declared yet. */
export const UNSET = Symbol();

export function readAll(count: number, read: Read): unknown[] {
  const values: unknown[] = [];
  for (let at = 0; at < count; at++) {
    try {
      const value = read(at);
      values[at] = value === globalThis ? undefined : value;
    } catch {
      values[at] = UNSET;
    }
  }
  return values;
}

/** A frame that waits, as it was last read. */
interface Waiting {
  read: Read;
  values: unknown[];
  held: object[];
  /** Whether its variables have been told. */
  isTold?: boolean;
  /** What it and all the calls under it hold. */
  deep?: object[];
}

const waits = new WeakMap<Frame, Waiting>();

function waiting(frame: Frame): Waiting {
  const known = waits.get(frame);
  const isSamePlace = known?.read === frame.read;
  if (isSamePlace && frame.entry?.shares === false) return known;
  const { variables } = frame.place;
  const values = readAll(variables.length, frame.read);
  if (isSamePlace && same(values, known.values)) return known;
  // The top level is always read afresh, so a stale copy of a global keeps nothing alive.
  const isOwn = (at: number) => frame.entry?.shares !== false || variables[at]!.local;
  const held = values.filter((value, at): value is object => isOwn(at) && isHeld(value));
  const found = { read: frame.read, values, held };
  waits.set(frame, found);
  return found;
}

function heldFrom(frame: Frame): object[] {
  if (frame === top) return [];
  const own = waiting(frame);
  return (own.deep ??= [...new Set([...own.held, ...heldFrom(frame.caller!)])].slice(
    0,
    LIMITS.objects,
  ));
}

function callerOf({ id, entry, place }: Frame, values: unknown[]): Caller {
  const variables: Field[] = [];
  place.variables.forEach(({ name, local }, at) => {
    const isAbsent = values[at] === UNSET || (name === 'this' && values[at] === undefined);
    if (local && !isAbsent) variables.push([name, valueOf(values[at])]);
  });
  return { frame: id, name: entry!.name, line: place.line, variables };
}

let lastCallers: unknown[] = [];

/** The calls that wait for a frame, if they have changed, and all that they and the top level hold. */
export function readCallers(frame: Frame): { callers: RawStep['callers']; held: object[] } {
  if (frame === top && !suspended.size && !lastCallers.length)
    return { callers: undefined, held: [] };
  const frames: Frame[] = [];
  const room = frame.depth - 1 > LIMITS.calls ? LIMITS.calls - 2 : LIMITS.calls;
  let next = frame.caller ?? top;
  for (; next !== top && frames.length < room; next = next.caller!) frames.unshift(next);
  if (next !== top) frames.unshift(...frame.outermost);

  const held: object[] = [];
  const callers = frames.map((one) => {
    const found = waiting(one);
    if (found.held.length) held.unshift(...found.held);
    if (found.isTold) return one.id;
    found.isTold = true;
    return callerOf(one, found.values);
  });
  if (frame !== top) held.push(...waiting(top).held);
  held.push(...heldFrom(next));
  let left = LIMITS.calls;
  for (const one of suspended) {
    if (!left--) break;
    held.push(...waiting(one).held);
  }

  const isSame = same(callers, lastCallers);
  lastCallers = frames.map(({ id }) => id);
  return { callers: isSame ? undefined : callers, held };
}

const copies = new WeakMap<Scope, { values: unknown[]; object: object }>();

/**
 * What a closure's scope holds. Seen from outside, that is one object with its variables as fields.
 * It is a new one after each change, as the change itself was told by the function that made it.
 */
export function heldBy(scope: Scope, place: Place): object[] {
  const { variables, read } = scope;
  const values = readAll(variables.length, read);
  const isInside = place.variables.some(({ id }) => id === variables[0]!.id);
  if (isInside) return values.filter(isHeld);
  let copy = copies.get(scope);
  if (!copy || !same(values, copy.values)) {
    const fields = variables.map(({ name }, at) => [name, values[at]] as const);
    copy = { values, object: Object.fromEntries(fields.filter(([, value]) => value !== UNSET)) };
    copies.set(scope, copy);
  }
  return [copy.object];
}
