import type { CList } from '@clist/core';
import { createSameItem } from '../items/key.js';
import type { Clock } from '../motion/clock.js';
import { mod, shortWay } from '../numbers.js';
import type { Scale } from '../ring/picture/scale.js';
import { shallowEqual } from '../shallow-equal.js';
import { planOf, type Aim, type Entrants, type Plan } from './plan.js';
import type { SpinOptions } from './props.js';
import { createRotor, slowing } from './rotor.js';

/** What the wheel last rendered. */
export interface Wheel<T> extends Entrants<T> {
  /** The ptr that is at the pointer while the rotor is at 0. */
  ptr: number;
  weights?: number[];
  scale: Scale;
  canWin: boolean;
  /** Whether it has too many items to draw. */
  isMerged: boolean;
  /** Changes with the sector at the pointer or its width, as the pointer may then be outside it. */
  stance: string;
  isInstant: () => boolean;
}

/** A spin that has stopped. `offset` is how far past the middle of the winner's sector. */
export interface Landing<T> {
  list: CList<T>;
  /** The parent's list at that moment. */
  over: CList<T>;
  offset: number;
}

export interface SpinListener<T> {
  /** An endless spin turns until it is told to stop. */
  onStart: (ptr: number, isEndless: boolean) => void;
  /** It has been told to stop. */
  onBrake: () => void;
  /** The item at the pointer is another. */
  onPass: (ptr: number) => void;
  /** With no landing, it was cut short. */
  onStop: (landing?: Landing<T>) => void;
  /** It is on its way back to the middle of the head. */
  onCenter: () => void;
}

interface Spin<T> extends Plan {
  /** 1 for clockwise, or −1. */
  way: number;
  /** The place at the pointer, counted on past a lap. */
  place: number;
  /** Absent while the winner is awaited. */
  aim?: Aim;
  isBraking?: boolean;
  /** When it will stand still, once it is slowing down. */
  endsAt?: number;
  /** What it will do then. */
  arrive?: () => void;
  /** Set from when it stands still until the winner is drawn at the pointer. */
  landing?: Landing<T>;
  resolve: (result?: CList<T>) => void;
  reject: (error: unknown) => void;
}

/** A stop keeps this share of a sector clear of each edge, so that the winner is plain to see. */
const EDGE = 0.2;
const RETURN_TIME = 500;
const BRAKING_TIME = 1000;
/** In degrees a millisecond: the speed of an endless spin, and the most at which a winner is awaited. */
const ENDLESS_SPEED = 0.9;
const TOP_SPEED = 100;
/** The most items that are heard to pass in a frame, which may come after an hour in a hidden tab. */
const MOST_PASSES = 5000;

function sameItems<T>(a: Wheel<T>, b: Wheel<T>): boolean {
  if (!shallowEqual(a.weights, b.weights) || !shallowEqual(a.chances, b.chances)) return false;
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

  const placeNow = ({ scale, ptr }: Wheel<T>): number =>
    scale.placeAt(scale.angleAt(ptr) - rotor.angle());

  const rotor = createRotor(clock, () => {
    if (!spin || !wheel?.list.size) return;
    const [running, { list, isMerged }, now] = [spin, wheel, placeNow(wheel)];
    const way = Math.sign(now - running.place);
    // Among thousands, only the one at the pointer in each frame is heard.
    const passes = Math.min(Math.abs(now - running.place), isMerged ? 1 : MOST_PASSES);
    running.place = now;
    for (let left = passes - 1; left >= 0 && running === spin; left--) {
      listener.onPass(mod(now - way * left - 1, list.size) + 1);
    }
  });

  /** Glides back to where the head is in the middle of the pointer. */
  function center() {
    rotor.set(shortWay(rotor.angle(), 360));
    if (!rotor.angle()) return;
    listener.onCenter();
    if (!wheel || wheel.isInstant()) rotor.set(0);
    else rotor.run(slowing(-rotor.angle(), RETURN_TIME), RETURN_TIME);
  }

  function cutShort() {
    const { resolve } = spin!;
    spin = undefined;
    center();
    listener.onStop();
    resolve();
  }

  function fail(error: unknown) {
    spin!.reject(error);
    cutShort();
  }

  /** The degrees and the milliseconds of the rest of a spin, which is `gap` degrees short of its stop. */
  function courseOf({ laps, duration, isBraking, endsAt }: Spin<T>, gap: number) {
    const speed = Math.abs(rotor.speed());
    const left = endsAt === undefined ? duration : endsAt - clock.now();
    if (isBraking || endsAt !== undefined) {
      const time = isBraking ? Math.min(left, BRAKING_TIME) : left;
      // With fewer laps, it would pass the stop and come back.
      const fewest = Math.max(0, Math.ceil(((speed * time) / 3 - gap) / 360 - 1e-3));
      return { degrees: 360 * fewest + gap, time, speed };
    }
    const degrees = 360 * laps + gap;
    // After a wait it starts at its speed, and takes as long as that takes.
    return { degrees, time: speed ? (3 * degrees) / speed : duration, speed: undefined };
  }

  /** Heads for the winner among the items as they now are, unless it is to turn on. */
  function land(mine: Spin<T>) {
    if (!mine.aim) return;
    const { ptr, within } = mine.aim(wheel!);
    if (mine.duration === Infinity && !mine.isBraking) return;

    const { scale } = wheel!;
    const { way } = mine;
    const [start, end] = [scale.startOf(ptr), scale.startOf(ptr + 1)];
    const spot = start + (end - start) * (EDGE + within * (1 - 2 * EDGE));
    const gap = mod(way * (scale.angleAt(wheel!.ptr) - spot - rotor.angle()), 360);
    const { degrees, time, speed } = courseOf(mine, gap);
    const arrive = () => {
      // Whoever heard of the last pass may have changed the items, and so the course.
      if (spin !== mine || mine.arrive !== arrive) return;
      const { list } = wheel!;
      mine.landing = { list: list.moveTo(ptr), over: list, offset: scale.angleAt(ptr) - spot };
      listener.onStop(mine.landing);
    };
    mine.arrive = arrive;
    mine.endsAt = clock.now() + time;
    if (time > 0 && !mine.landing && !wheel!.isInstant()) {
      rotor.run(slowing(way * degrees, time, speed && way * speed), time, arrive);
    } else {
      rotor.set(rotor.angle() + way * degrees);
      arrive();
    }
  }

  function landOrFail(mine: Spin<T>) {
    try {
      land(mine);
    } catch (error) {
      fail(error);
    }
  }

  /** Turns evenly, as fast as the spin would have begun. */
  function cruise({ laps, duration, way }: Spin<T>) {
    if (!duration || wheel!.isInstant()) return;
    const speed = Math.min((3 * 360 * (laps + 0.5)) / duration, TOP_SPEED) || ENDLESS_SPEED;
    rotor.run((elapsed) => way * speed * elapsed, Infinity);
  }

  const start = (options: SpinOptions | undefined, way: number) =>
    new Promise<CList<T> | undefined>((resolve, reject) => {
      const plan = planOf(options ?? {});
      if (spin || !wheel?.canWin) return resolve(undefined);
      const chosen = plan.choose(wheel);
      const aim = typeof chosen === 'function' ? chosen : undefined;
      // A winner that is refused leaves the wheel as it is.
      aim?.(wheel);

      rotor.set(rotor.angle());
      const mine: Spin<T> = (spin = { ...plan, aim, way, place: placeNow(wheel), resolve, reject });
      listener.onStart(wheel.ptr, plan.duration === Infinity);
      if (!aim || plan.duration === Infinity) cruise(mine);
      if (typeof chosen === 'function') return land(mine);
      chosen.then(
        (answer) => spin === mine && landOrFail(Object.assign(mine, { aim: answer })),
        (error: unknown) => spin === mine && fail(error),
      );
    });

  return {
    rotor,
    start,
    center,
    isIdle: () => !!wheel && !spin,

    /** Ends a spin soon, on the same winner. One that is still awaited is waited for. */
    stop() {
      if (!spin || spin.isBraking || spin.landing) return;
      spin.isBraking = true;
      listener.onBrake();
      if ((spin.endsAt ?? Infinity) - clock.now() > BRAKING_TIME) landOrFail(spin);
    },

    /** Ends a spin whose winner is now drawn at the pointer. Says whether that was still to do. */
    deliver(landing: Landing<T>): boolean {
      if (landing !== spin?.landing) return false;
      const { resolve } = spin;
      spin = undefined;
      rotor.set(landing.offset);
      resolve(landing.list);
      return true;
    },

    /** Takes what a render committed, or nothing when the wheel has gone. */
    update(latest: Wheel<T> | undefined) {
      const before = wheel;
      wheel = latest;
      if (!latest || !before) {
        if (spin) cutShort();
        else rotor.set(0);
      } else if (!spin) {
        if (before.stance !== latest.stance) center();
      } else if (!sameItems(before, latest)) {
        // A ptr or a draw means nothing among other items, but a value does.
        if (!spin.byValue) return cutShort();
        spin.place = placeNow(latest);
        landOrFail(spin);
      }
    },
  };
}

export type Spinner<T> = ReturnType<typeof createSpinner<T>>;
