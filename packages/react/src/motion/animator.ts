import { spring, type SpringOptions } from 'framer-motion';
import { clamp, shortWay } from '../numbers.js';

type Pose<K extends string = string> = Record<K, number>;

export type Attributes = Record<string, string | number | undefined>;

/** How one element is drawn and how it moves. A pose is any few numbers, such as an angle. */
export interface Motion<K extends string = string> {
  /** Where it rests. React renders this. */
  pose: Pose<K>;
  /** The element's attributes for a pose. */
  draw(pose: Pose<K>): Attributes;
  /** How the pose changes when the list takes one step forward. */
  perStep?: Partial<Pose<K>>;
  /** For numbers that go round: the length of a lap. */
  period?: Partial<Pose<K>>;
  /** The pose that it grows from when new, or shrinks to when leaving. */
  unseen?: Partial<Pose<K>>;
  /** Whether it goes on from where it last rested, to be dropped when the stage settles. */
  leaving?: boolean;
}

interface Track {
  motion: Motion;
  rest?: Pose;
  /** How far from `rest` it was when the spring started. */
  lag?: Pose;
  moving?: boolean;
  written?: Attributes;
}

export interface Cue {
  turn: number;
  steps: number;
  /** The fraction of a step by which a drag holds things off their rest. */
  held: number;
  /** Absent when changes are instant. */
  transition?: SpringOptions;
}

// framer-motion's thresholds for rest suit distances in pixels.
const SPAN = 1000;

/**
 * Moves the elements of one view. A single spring runs from 1 to 0, and on each frame every
 * element is drawn at `rest + lag × spring`, by attribute, with no React render. A change in
 * mid-flight folds what is left of each lag into the next, so nothing jumps or is left behind.
 */
export function createStage(onSettle: () => void) {
  const tracks = new Map<Element, Track>();
  let turn: number | undefined;
  let held = 0;
  // The lag of the whole list in steps, which an item that scrolls in must share.
  let slip = 0;
  let progress = 0;
  let speed = 0;
  let request = 0;

  function paint(element: Element, track: Track) {
    const pose: Pose = {};
    for (const key in track.rest) {
      const drag = (track.motion.perStep?.[key] ?? 0) * held;
      pose[key] = track.rest[key]! + (track.lag?.[key] ?? 0) * progress + drag;
    }
    const attributes = track.motion.draw(pose);
    for (const name in attributes) {
      const value = attributes[name];
      if (track.written && value === track.written[name]) continue;
      if (value === undefined) element.removeAttribute(name);
      else element.setAttribute(name, `${value}`);
    }
    track.written = attributes;
  }

  function stop() {
    if (request) cancelAnimationFrame(request);
    request = progress = speed = 0;
  }

  function start(transition: SpringOptions, velocity: number) {
    const keyframes = [SPAN, 0];
    const curve = spring({ restDelta: 0.4, restSpeed: 8, ...transition, keyframes, velocity });
    const began = performance.now();
    progress = 1;
    speed = velocity;
    const tick = () => {
      const elapsed = performance.now() - began;
      const { value, done } = curve.next(elapsed);
      progress = value / SPAN;
      speed = (curve.next(elapsed + 1).value - value) * 1000;
      if (done) stop();
      else request = requestAnimationFrame(tick);
      for (const [element, track] of tracks) if (track.moving) paint(element, track);
      if (done) onSettle();
    };
    request = requestAnimationFrame(tick);
  }

  /** Gives a track its new rest and lag. `released` is the part of a drag that the spring takes over. */
  function retarget(track: Track, steps: number, released: number) {
    const { pose, perStep, period, unseen, leaving } = track.motion;
    const rest = { ...pose };
    const lag: Pose = {};
    for (const key in pose) {
      const stride = perStep?.[key] ?? 0;
      const before = track.rest?.[key];
      if (before === undefined) {
        lag[key] = (unseen?.[key] ?? pose[key]!) - pose[key]! - stride * slip;
        continue;
      }
      if (leaving) rest[key] = unseen?.[key] ?? before + stride * steps;
      const shift = before + stride * steps - rest[key]!;
      const left = (track.lag?.[key] ?? 0) * progress + stride * (released - steps);
      lag[key] = (period?.[key] ? shortWay(shift, period[key]) : shift) + left;
    }
    track.rest = rest;
    track.lag = lag;
  }

  return {
    /** Called by each element on each render, before `show`. */
    place(element: Element, motion: Motion) {
      tracks.set(element, { ...tracks.get(element), motion, written: undefined });
    },

    /** Starts the way to the poses just placed. */
    show(cue: Cue) {
      const turned = turn !== undefined && cue.turn !== turn;
      const steps = turned ? cue.steps : 0;
      const released = held - cue.held;
      const changed = turned || released !== 0;
      turn = cue.turn;
      held = cue.held;
      if (changed) slip = slip * progress + steps - released;

      // The speed carries over as far as the new way points along the old.
      let along = 0;
      let length = 0;
      for (const [element, track] of tracks) {
        if (!element.isConnected) tracks.delete(element);
        else if (changed) {
          const before = track.lag;
          retarget(track, steps, released);
          for (const key in track.motion.perStep) {
            along += (before?.[key] ?? 0) * track.lag![key]!;
            length += track.lag![key]! ** 2;
          }
        } else if (!track.motion.leaving) track.rest = track.motion.pose;
      }

      const velocity = clamp((speed * along) / (length || 1), -10 * SPAN, 10 * SPAN);
      if (changed || !cue.transition) stop();
      if (changed && cue.transition) start(cue.transition, velocity);
      for (const [element, track] of tracks) {
        const wasMoving = track.moving;
        track.moving =
          !!progress && Object.values(track.lag ?? {}).some((by) => Math.abs(by) > 1e-9);
        if (wasMoving || track.moving || held || released || track.motion.leaving) {
          paint(element, track);
        }
      }
      if (!progress) onSettle();
    },

    /** Follows a drag between renders. */
    hold(steps: number) {
      held = steps;
      for (const [element, track] of tracks) if (track.motion.perStep) paint(element, track);
    },

    /** Ends any motion at once. */
    finish() {
      stop();
      for (const [element, track] of tracks) if (track.moving) paint(element, track);
    },
  };
}

export type Stage = ReturnType<typeof createStage>;
