/* What traced code calls. Each function gives back the value that it was handed. */
import { LIMITS } from '../../trace/limits.js';
import type { Place, RawStep } from '../protocol.js';
import { withOriginals } from './built-ins.js';
import { noteEscapes, type Scope } from './closures.js';
import { isHeld, isListLike, isObject, reveals } from './fields.js';
import { idOf, scan, valueOf } from './heap.js';
import { heldBy, readAll, readCallers, UNSET } from './holders.js';
import { halt, host } from './host.js';
import { watch, watchCalls } from './node/promises.js';
import {
  activate,
  newFrame,
  noteThrow,
  popFrame,
  suspend,
  type Frame,
  type Read,
} from './stack.js';

// Taken now, as the program may replace them.
const { stringify } = JSON;
const { now } = Date;

/** Of each kind of thing that is read at every step. A class in a function is made anew on each call. */
const MOST_KEPT = 16;

const indexNames = new WeakMap<object, Set<string>>();
/** The classes that have static fields. */
const classes: object[] = [];
/** The closures that were in reach when all objects were last read. */
let opened = new Set<Scope>();
let steps = 0;
let recording = !host.hasCase;
let indexed: NonNullable<RawStep['indexed']> = [];

function keep<T>(kept: T[], one: T) {
  if (kept.push(one) > MOST_KEPT) kept.shift();
}

function record(frame: Frame, place: Place, results: unknown[]) {
  const began = now();
  const values = readAll(place.variables.length, frame.read);
  const result = results[0] === globalThis ? undefined : results[0];
  const { callers, held: outer } = readCallers(frame);
  outer.push(...classes);

  const earlier = opened;
  opened = new Set();
  const open = (scope: Scope) => {
    if (opened.has(scope) || opened.size >= MOST_KEPT) return [];
    opened.add(scope);
    const inside = heldBy(scope, place);
    outer.push(...inside);
    return inside;
  };
  // With no change to any object, only new ones are read, and those would not lead to these.
  if (!place.mutates) earlier.forEach(open);
  const held = [...values, result].filter(isHeld);
  const shapes = scan(held.concat(outer), !!place.mutates, classes, open);

  const step: RawStep = {
    site: place.site!,
    frame: frame.id,
    values: values.map((value) => (value === UNSET ? [] : valueOf(value))),
    callers,
    roots: outer.length
      ? [...new Set(outer)].filter((one) => isObject(one) || classes.includes(one)).map(idOf)
      : undefined,
    result: results.length ? valueOf(result) : undefined,
    shapes,
    indexed: indexed.length ? indexed : undefined,
  };
  indexed = [];
  host.record(stringify(step), now() - began);
}

/** Notes where a frame is, before it makes a call. */
function at(frame: Frame, place: number, read: Read): void {
  activate(frame);
  frame.place = host.places[place]!;
  frame.read = read;
}

function step(frame: Frame, place: number, read: Read, ...results: unknown[]): unknown {
  at(frame, place, read);
  if (++steps > LIMITS.steps) halt('steps');
  if (frame.place.throws) noteThrow(results[0], frame.place.line);
  if (recording && host.mayPatch) withOriginals(() => record(frame, frame.place, results));
  else if (recording) record(frame, frame.place, results);
  return results[0];
}

export const tracer = {
  at,
  step,
  /** For a value that the program throws away. */
  drop: watch,
  watchCalls,
  /** An exercise's case starts here. */
  begin: () => void ([recording, steps] = [true, 0]),

  enter(place: number, read: Read, readCaptured?: Read): Frame {
    const frame = newFrame(host.places[place]!, read, readCaptured);
    step(frame, place, read);
    return frame;
  },

  leave(frame: Frame, place?: number, read?: Read, ...results: unknown[]) {
    if (frame.readCaptured) noteEscapes(frame, results[0]);
    if (read) step(frame, place!, read, ...results);
    else activate(frame);
    popFrame(frame);
    return results[0];
  },

  /** Before an `await` or a `yield`, and after it. */
  pause(frame: Frame, awaits: boolean, value: unknown) {
    activate(frame);
    suspend(frame, awaits);
    return value;
  },
  resume: (frame: Frame, value: unknown) => (activate(frame), value),

  index(array: unknown, name: string, how?: 'splice') {
    if (!isObject(array) || !isListLike(array)) return array;
    const known = indexNames.get(array) ?? new Set();
    const use = how ? `${name} ${how}` : name;
    if (!known.has(use) && indexed.length < LIMITS.objects) {
      indexed[indexed.length] = how ? [idOf(array), name, how] : [idOf(array), name];
    }
    indexNames.set(array, known.add(use));
    return array;
  },

  /** A class's way to read its private fields. */
  reveal: (read: (typeof reveals)[number]) => keep(reveals, read),

  /** A `WeakMap` is the older way to keep a field private. */
  revealMap(name: string, map: unknown) {
    if (!isObject(map) || Object.getPrototypeOf(map) !== WeakMap.prototype) return;
    const fields = map as WeakMap<object, unknown>;
    keep(reveals, (object, add) => {
      if (fields.has(object)) add(name, fields.get(object));
    });
  },

  keepStatics: (maker: object) => keep(classes, maker),
};
