/* The second pass over a run: which nodes are drawn where, and which faults are bugs. */
import { idIn, isAllocated, isUnfreed, freedAt, type Moment, type Replay } from '../../heap.js';
import { LIMITS } from '../../limits.js';
import { createNamer, isEntry, type Named } from '../../names.js';
import { linkOf } from '../../nodes.js';
import type { Stop } from '../../recording.js';
import { isWork, type Census } from './census.js';
import { createFaultFinder, type Fault } from './faults.js';
import { createRingWatch, type Rings } from './rings.js';
import { seat, type Seats, type Standing } from './seating.js';
import { createJury, type Spell } from './verdicts.js';

/** What is known of one step. */
export interface Scene {
  standing: Standing;
  circles: Seats[];
  /** The nodes on closed rings. */
  closed: number[][];
  faults: { fault: Fault; spell: Spell }[];
  /** Whether some live nodes are left out. */
  overflows: boolean;
}

/** In a run with more nodes than can be drawn, only so many of the dead stay. */
const MOST_DEAD = 4;

/** Gives the nodes to draw, oldest first. */
function createCast({ born, lastSeen }: Census) {
  const cast = new Set<number>();
  const dead = new Set<number>();
  return ({ step, heap, index }: Moment, { alive }: Rings): number[] => {
    for (const id of cast) if (!alive.has(id)) dead.add(id);
    for (const id of dead) {
      // A local whose call has ended leaves a ghost only while something points to it.
      const isOver = !isAllocated(heap.get(id)) && freedAt(heap.get(id)) !== undefined;
      if (isOver && lastSeen.get(id)! < index) for (const all of [cast, dead]) all.delete(id);
    }
    if (born.size > LIMITS.nodes) {
      // A leak is the last to go.
      const isLost = (id: number) => isUnfreed(heap.get(id));
      const room = Math.min(MOST_DEAD, Math.max(0, LIMITS.nodes - alive.size));
      const leaving = [...dead].sort((a, b) => +isLost(a) - +isLost(b));
      for (const id of leaving.slice(0, Math.max(0, dead.size - room))) {
        cast.delete(id);
        dead.delete(id);
      }
    }
    const fresh = step.shapes.map(([id]) => id).filter((id) => born.get(id) === index);
    for (const id of [...alive, ...fresh].filter((one) => !cast.has(one)).sort((a, b) => a - b)) {
      if (cast.size < LIMITS.nodes) cast.add(id);
    }
    return [...cast];
  };
}

function standingOf(
  cast: number[],
  { alive, closed, stranded }: Rings,
  names: Named[],
  { heap }: Moment,
): Standing {
  const drawn = new Set(cast);
  const isList = (id: number) =>
    (closed.length === 1 || names.some((named) => idIn(named.value) === id && isEntry(named))) &&
    ![...stranded.keys()].some((one) => linkOf(one, heap) === id);
  return {
    next: new Map(
      cast.map((id) => {
        const to = linkOf(id, heap);
        return [id, typeof to === 'number' ? to : undefined];
      }),
    ),
    alive: new Set(cast.filter((id) => alive.has(id))),
    rings: closed
      .filter((ring) => ring.length > 1 || isList(ring[0]!))
      .map((ring) => ring.filter((id) => drawn.has(id)))
      .filter((ring) => ring.length),
    settled: false,
  };
}

/** A scene for each step. */
export function survey(replay: Replay, census: Census, stop: Stop | undefined): Scene[] {
  const { operations, stays, crowded } = census;
  const [namesAt, watchRings, castAt] = [
    createNamer(),
    createRingWatch(census),
    createCast(census),
  ];
  const [findFaults, jury] = [createFaultFinder(), createJury(census)];
  const standings: Standing[] = [];
  const scenes: (Omit<Scene, 'circles'> & { at: number })[] = [];
  let last: { rings: Rings; moment: Moment } | undefined;

  for (const moment of replay()) {
    const { index, step, callers, within } = moment;
    const names = namesAt(moment);
    const rings = watchRings(moment);
    const previous = scenes.at(-1);
    if (previous && last && isPause(last.moment, moment, census)) previous.standing.settled = true;
    if (previous && stays.has(index)) {
      jury.end();
      scenes.push(previous);
      continue;
    }
    if (rings !== last?.rings)
      standings.push(standingOf(castAt(moment, rings), rings, names, moment));
    last = { rings, moment };

    const stack = [...callers, { frame: step.frame, name: within }];
    const work = operations[index] ? stack.findIndex(({ name }) => isWork(name)) : stack.length;
    // A call that makes its own ring is that ring's top level.
    const oldest = Math.min(...[...rings.alive].slice(0, 1).map((id) => census.born.get(id)!));
    const owns = oldest >= (operations[index]?.first ?? Infinity);
    const lasting = new Set([0, ...stack.slice(0, work + +owns).map(({ frame }) => frame)]);
    const outlives = ({ frame = 0 }: Named) => lasting.has(frame);
    const faults = crowded.has(index) ? [] : findFaults(names, outlives, rings, moment);
    const spells = jury.see(moment, faults, rings);
    const standing = standings.at(-1)!;
    standing.isBroken ||=
      !census.seeksLoops && faults.some(({ kind, stale }) => kind === 'loop' && !stale);
    scenes.push({
      at: standings.length - 1,
      standing,
      closed: rings.closed,
      faults: faults.map((fault, at) => ({ fault, spell: spells[at]! })),
      overflows: rings.alive.size > standing.alive.size,
    });
  }
  jury.end(stop);
  standings.at(-1)!.settled = true;
  const circles = seat(standings);
  return scenes.map(({ at, ...scene }) => ({ ...scene, circles: circles[at]! }));
}

/** Whether the program is between two pieces of work: it prints, a call returns, or the top level's loop turns. */
function isPause(before: Moment, now: Moment, { operations }: Census): boolean {
  const isInside =
    now.step.frame === before.step.frame ||
    now.callers.some(({ frame }) => frame === before.step.frame);
  const isRecursive = before.callers.some(({ name }) => name === before.within);
  const starts =
    operations[now.index] !== operations[before.index] && operations[now.index]?.usesRing;
  return (
    now.step.printed > before.step.printed ||
    !!starts ||
    (!isInside && !isRecursive && !!before.step.frame)
  );
}
