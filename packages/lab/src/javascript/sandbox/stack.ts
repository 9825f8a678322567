/* The calls that are under way. */
import type { Place } from '../protocol.js';

/** Gives a variable by its index. It throws for one that has not been declared yet. */
export type Read = (index: number) => unknown;

/** One call of one function, or the top level. */
export interface Frame {
  id: number;
  entry?: Place['entry'];
  /** Reads `entry.captured`, and then `this`. */
  readCaptured?: Read;
  caller?: Frame;
  /** The two outermost calls under it. */
  outermost: Frame[];
  depth: number;
  /** Where it last was, and its variables there. */
  place: Place;
  read: Read;
  /** The turn of the event loop in which it last ran, or −1 while it is suspended. */
  turn: number;
}

export const top: Frame = {
  id: 0,
  outermost: [],
  depth: 0,
  place: { line: 1, variables: [] },
  read: () => undefined,
  turn: 0,
};

/** The calls that are at an `await`. A generator is not among them, as it may never go on. */
export const suspended = new Set<Frame>();

let current = top;
let frames = 0;
let turns = 0;

/** Makes a frame the one that runs. If it had been away, whatever ran last has resumed it. */
export function activate(frame: Frame): void {
  if (frame.turn !== turns && frame !== top) {
    frame.turn = turns;
    frame.caller = current;
    frame.depth = current.depth + 1;
    frame.outermost =
      current.depth === 1 || current.depth === 2
        ? [...current.outermost, current]
        : current.outermost;
    suspended.delete(frame);
  }
  current = frame;
}

export const newFrame = (place: Place, read: Read, readCaptured?: Read): Frame => ({
  id: ++frames,
  entry: place.entry,
  readCaptured,
  outermost: top.outermost,
  depth: 0,
  place,
  read,
  turn: -1,
});

export const popFrame = (frame: Frame): void => void (current = frame.caller ?? top);

export function suspend(frame: Frame, awaits: boolean): void {
  popFrame(frame);
  frame.turn = -1;
  if (awaits && frame !== top) suspended.add(frame);
}

/** A call that ends by throwing does not say so. Between turns of the event loop, none is left. */
export function emptyStack(): void {
  current = top;
  turns++;
}

export const lineNow = (): number => current.place.line;

let thrown: { value: unknown; line: number } | undefined;

export const noteThrow = (value: unknown, line: number): void => void (thrown = { value, line });

/** The line of the `throw` that made a value, if that was the last one. */
export const lineOfThrow = (value: unknown): number | undefined =>
  thrown && Object.is(thrown.value, value) ? thrown.line : undefined;
