import type { SpringOptions } from 'framer-motion';
import type { Clock } from './clock.js';
import { AT_REST, springFrom } from './spring.js';
import { isBehind, poseAt, retarget, type Attributes, type Change } from './track.js';
import type { Motion, Track } from './track.js';

interface Entry {
  motion: Motion;
  /** Absent until it has been shown once. */
  track?: Track;
  moving?: boolean;
  written?: Attributes;
}

/** What a view has just rendered. Distances are in the units of a motion's `perTravel`. */
export interface Update {
  /** Counts the list's changes. */
  turn: number;
  /** How far the list went in the last of them. */
  distance: number;
  /** How far a drag holds things off their rest. */
  held: number;
  /** Gives nothing when changes are instant. */
  getSpring: () => SpringOptions | undefined;
}

export interface Listener {
  /** Called whenever things have moved, with how far past its rest the list is drawn. */
  onMove(ahead: number): void;
  onRest(): void;
}

function paint(element: Element, entry: Entry, progress: number, held: number) {
  const attributes = entry.motion.draw(poseAt(entry.track!, entry.motion, progress, held));
  for (const name in attributes) {
    const value = attributes[name];
    if (entry.written && value === entry.written[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, `${value}`);
  }
  entry.written = attributes;
}

/** Retargets every entry. Gives the share of the speed that carries over: how far the new way points along the old. */
function retargetAll(entries: Iterable<Entry>, change: Change): number {
  let along = 0;
  let length = 0;
  for (const entry of entries) {
    const before = entry.track;
    const { behind } = (entry.track = retarget(before, entry.motion, change));
    for (const key in entry.motion.perTravel) {
      along += (before?.behind[key] ?? 0) * behind[key]!;
      length += behind[key]! ** 2;
    }
  }
  return along / (length || 1);
}

/**
 * Moves the elements of one view. A single spring runs from 1 to 0, and on each frame every
 * element is drawn from it by attribute, with no React render.
 */
export function createAnimator(clock: Clock, listener: Listener) {
  const entries = new Map<Element, Entry>();
  /** The last update, with how far behind the whole list was when its spring began. */
  let shown: (Update & { listBehind: number }) | undefined;
  let flight = { ...AT_REST, cancel: () => {} };
  /** What the elements have asked for since then. */
  let asked: 'nothing' | 'redraw' | 'glide' = 'nothing';

  function paintWhere(wanted: (entry: Entry) => unknown) {
    const { held, listBehind } = shown!;
    for (const [element, entry] of entries) {
      if (entry.track && wanted(entry)) paint(element, entry, flight.progress, held);
    }
    listener.onMove(held - listBehind * flight.progress);
  }

  function fly(options: SpringOptions | undefined, speed = 0) {
    flight.cancel();
    flight = { ...flight, ...AT_REST };
    if (!options) return;
    const stateAt = springFrom(speed, options);
    const began = clock.now();
    const nextFrame = () => clock.nextFrame(frame, entries.keys().next().value);
    const frame = () => {
      const state = stateAt(clock.now() - began);
      flight = { ...state, cancel: state.done ? flight.cancel : nextFrame() };
      paintWhere((entry) => entry.moving);
      // A listener may have started the next turn.
      if (flight.done) listener.onRest();
    };
    flight = { progress: 1, speed, done: false, cancel: nextFrame() };
  }

  /** Starts the way to the poses that were placed. */
  function show(update: Update) {
    const { turn, held, listBehind } = shown ?? { ...update, listBehind: 0 };
    const distance = update.turn === turn ? 0 : update.distance;
    const released = held - update.held;
    const changed = update.turn !== turn || released !== 0 || asked === 'glide';
    const { progress, speed } = flight;
    shown = {
      ...update,
      listBehind: changed ? listBehind * progress + distance - released : listBehind,
    };
    if (!changed && asked === 'nothing') return flight.done && listener.onRest();
    asked = 'nothing';

    for (const element of entries.keys()) if (!element.isConnected) entries.delete(element);
    if (changed) {
      const change = { distance, released, progress, listBehind: shown.listBehind };
      fly(update.getSpring(), speed * retargetAll(entries.values(), change));
    } else {
      for (const entry of entries.values()) {
        const { motion, track } = entry;
        if (!track || !motion.leaving)
          entry.track = { rest: motion.pose, behind: track?.behind ?? {} };
      }
    }
    paintWhere((entry) => {
      const wasMoving = entry.moving;
      entry.moving = !flight.done && isBehind(entry.track!);
      return wasMoving || entry.moving || update.held || released || entry.motion.leaving;
    });
    return flight.done && listener.onRest();
  }

  return {
    show: (update: Update) => void show(update),

    /** Called by each element when it has rendered. */
    place(element: Element, motion: Motion) {
      const entry = entries.get(element);
      // A part may render without its view, which then calls no `show`.
      if (shown && asked === 'nothing') queueMicrotask(() => asked !== 'nothing' && show(shown!));
      if (entry && entry.motion.target !== motion.target) asked = 'glide';
      else if (asked === 'nothing') asked = 'redraw';
      entries.set(element, { ...entry, motion, written: undefined });
    },

    /** Follows a drag between renders. */
    hold(held: number) {
      shown = { ...shown!, held };
      paintWhere((entry) => entry.motion.perTravel);
    },

    /** Ends any motion at once, and tells no one. */
    finish() {
      fly(undefined);
      for (const [element, entry] of entries) if (entry.moving) paint(element, entry, 0, 0);
    },
  };
}

export type Animator = ReturnType<typeof createAnimator>;
