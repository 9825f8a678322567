import type { CList } from '@clist/core';
import { createSameItem, type GetKey } from '../items/key.js';
import { shallowEqual } from '../shallow-equal.js';
import type { Clock } from '../motion/clock.js';
import { mod, shortWay } from '../numbers.js';
import { checkCount, refuse } from '../refuse.js';
import { draw, secureRandom, type Stop } from './draw.js';
import type { SpinOptions } from './props.js';
import { createRotor, slowing } from './rotor.js';
import type { Shares } from './use-shares.js';

/** What the wheel last rendered. */
export interface Wheel<T> {
  list: CList<T>;
  /** The same items, with the head that is drawn. */
  shown: CList<T>;
  shares: Shares;
  getKey?: GetKey<T>;
  random?: () => number;
  isInstant: () => boolean;
}

/** A spin that has stopped. `offset` is how far past the middle of the winner's sector. */
export interface Landing<T> {
  list: CList<T>;
  /** The parent's list at that moment. */
  over: CList<T>;
  offset: number;
  /** Resolves the spin's promise. */
  finish: (result?: CList<T>) => void;
}

export interface SpinListener<T> {
  onStart: (ptr: number) => void;
  /** The item at the pointer is another. */
  onPass: (ptr: number) => void;
  /** With no landing, it was cut short. */
  onStop: (landing?: Landing<T>) => void;
}

interface Spin<T> {
  /** The wheel as the spin found it. */
  from: Wheel<T>;
  /** The place at the pointer, counted on past a lap. */
  place: number;
  resolve: (result?: CList<T>) => void;
}

/** A stop keeps this share of a sector clear of each edge, so that the winner is plain to see. */
const EDGE = 0.15;
const RETURN_TIME = 500;

function checkStop({ list, shares }: Wheel<unknown>, ptr: number): Stop {
  if (!(Number.isInteger(ptr) && ptr >= 1 && ptr <= list.size)) {
    refuse('to', `a ptr from 1 to ${list.size}`, ptr);
  }
  if (shares.chances?.[ptr - 1] === 0) refuse('to', 'the ptr of an item that can win', ptr);
  return { ptr, within: 0.5 };
}

function sameItems<T>(a: Wheel<T>, b: Wheel<T>): boolean {
  if (!shallowEqual(a.shares.weights, b.shares.weights)) return false;
  if (!shallowEqual(a.shares.chances, b.shares.chances)) return false;
  if (a.list === b.list) return true;
  const [same, others] = [createSameItem(b.getKey), b.list.toOriginal()];
  return (
    a.list.size === b.list.size && a.list.toOriginal().every((item, at) => same(item, others[at]!))
  );
}

/** Runs a wheel's spins. The winner is known only in here until the wheel has stopped. */
export function createSpinner<T>(clock: Clock, listener: SpinListener<T>) {
  let wheel: Wheel<T> | undefined;
  let spin: Spin<T> | undefined;
  let undelivered: Landing<T> | undefined;

  const rotor = createRotor(clock, (angle) => {
    if (!spin) return;
    const { shown: list, shares } = spin.from;
    const now = shares.scale.placeAt(shares.scale.angleAt(list.ptr) - angle);
    // Among thousands, only the one at the pointer in each frame is heard.
    if (shares.merged && now !== spin.place) spin.place = now - 1;
    for (const running = spin; spin === running && running.place !== now;) {
      running.place += Math.sign(now - running.place);
      listener.onPass(mod(running.place - 1, list.size) + 1);
    }
  });

  /** Glides back to where the head is in the middle of the pointer. */
  function center() {
    rotor.set(shortWay(rotor.angle(), 360));
    if (!rotor.angle() || !wheel || wheel.isInstant()) rotor.set(0);
    else rotor.run(slowing(-rotor.angle(), RETURN_TIME), RETURN_TIME);
  }

  function cutShort() {
    const finish = spin?.resolve ?? undelivered?.finish;
    spin = undelivered = undefined;
    center();
    listener.onStop();
    finish?.();
  }

  /** Slows down to a stop. With a `speed` it starts at that, and takes as long as it takes. */
  function land(
    { ptr, within }: Stop,
    laps: number,
    way: number,
    timing: { duration: number; speed?: number },
  ) {
    const { from, resolve } = spin!;
    const { scale } = from.shares;
    const [start, end] = [scale.startOf(ptr), scale.startOf(ptr + 1)];
    const spot = start + (end - start) * (EDGE + within * (1 - 2 * EDGE));
    const rest = scale.angleAt(from.shown.ptr) - spot;
    const degrees = way * (360 * laps + mod(way * (rest - rotor.angle()), 360));
    const duration = timing.speed ? (3 * Math.abs(degrees)) / timing.speed : timing.duration;
    const stopped = () => {
      if (!spin) return;
      spin = undefined;
      const offset = scale.angleAt(ptr) - spot;
      undelivered = { list: wheel!.list.moveTo(ptr), over: wheel!.list, offset, finish: resolve };
      listener.onStop(undelivered);
    };
    if (duration > 0 && !wheel!.isInstant())
      rotor.run(slowing(degrees, duration), duration, stopped);
    else {
      rotor.set(rotor.angle() + degrees);
      stopped();
    }
  }

  /** `way` is 1 for clockwise, or −1. */
  const start = (options: SpinOptions = {}, way = 1) =>
    new Promise<CList<T> | undefined>((resolve, reject) => {
      const { to, laps = 5, duration: seconds = 5 } = options;
      checkCount('laps', laps, 0);
      if (laps > 1000) refuse('laps', 'at most 1000', laps);
      if (!(Number.isFinite(seconds) && seconds >= 0))
        refuse('duration', 'at least 0 seconds', seconds);
      if (spin || undelivered || !wheel?.shares.canWin) return resolve(undefined);

      const from = wheel;
      const { shown: list, shares, random = secureRandom } = from;
      const duration = seconds * 1000;
      const pending = typeof to === 'object' && typeof to?.then === 'function' ? to : undefined;
      const known =
        to === undefined
          ? draw(list.size, shares.chances, random)
          : pending
            ? undefined
            : checkStop(from as Wheel<unknown>, to as number);
      const place = shares.scale.placeAt(shares.scale.angleAt(list.ptr) - rotor.angle());
      const mine = (spin = { from, place, resolve });
      listener.onStart(list.ptr);
      if (known) return land(known, laps, way, { duration });

      const speed = duration && (3 * 360 * (laps + 0.5)) / duration;
      if (speed && !from.isInstant()) rotor.run((elapsed) => way * speed * elapsed, Infinity);
      Promise.resolve(pending!)
        .then(
          (ptr) =>
            spin === mine &&
            land(checkStop(from as Wheel<unknown>, ptr), laps, way, { duration, speed }),
        )
        .catch((error: unknown) => {
          reject(error);
          if (spin === mine) cutShort();
        });
    });

  return {
    rotor,
    start,
    center,
    isIdle: () => !!wheel && !spin && !undelivered,

    /** Ends a spin whose winner is now drawn at the pointer. Says whether that was still to do. */
    deliver(landing: Landing<T>): boolean {
      if (landing !== undelivered) return false;
      undelivered = undefined;
      rotor.set(landing.offset);
      landing.finish(landing.list);
      return true;
    },

    /** Takes what a render committed, or nothing when the wheel has gone. */
    update(latest: Wheel<T> | undefined) {
      const before = wheel;
      wheel = latest;
      if (!latest || !before) {
        undelivered?.finish();
        undelivered = undefined;
        if (spin) cutShort();
        else rotor.set(0);
      } else if (spin || undelivered) {
        if (!sameItems(before, latest)) cutShort();
      } else if (
        before.shown.ptr !== latest.shown.ptr ||
        before.shares.scale !== latest.shares.scale
      ) {
        center();
      }
    },
  };
}

export type Spinner<T> = ReturnType<typeof createSpinner<T>>;
