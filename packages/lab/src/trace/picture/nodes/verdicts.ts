/* Red means a bug: a fault that outlasts its operation, or that the program trips over. */
import { idIn, type Moment } from '../../heap.js';
import { isEntry, type Named } from '../../names.js';
import { linkOf } from '../../nodes.js';
import { pathsIn } from '../../paths.js';
import type { Stop } from '../../recording.js';
import type { Census, Operation } from './census.js';
import type { Fault } from './faults.js';
import type { Rings } from './rings.js';

/** One fault, from the step that made it until it is gone. */
export interface Spell {
  first: number;
  /** `mended` is work in progress. One that is `meant` lasts, but does no harm. */
  verdict: 'bug' | 'mended' | 'meant';
}

interface Watched extends Spell {
  fault: Fault;
  /** The call that made it, unless the top level did. */
  maker?: Operation;
  /** Whether it began as a clean cut, and was still one when its call returned. */
  isCut: boolean;
  /** Whether the ring went on shrinking in that call, as in a counting-out game. */
  isGame: boolean;
  /** Whether a loop of the top level has turned since. */
  hasTurned: boolean;
  /** Those of its stale names that were followed later. */
  used: Set<string>;
}

/** A fault that is younger than this when a limit is reached may only have been interrupted. */
const LEAST_STUCK = 200;

/** Whether the step hands a variable on, or follows its link. Reading its value does no harm. */
function follows({ site, heap, variables }: Moment, { name, value }: Named): boolean {
  const id = idIn(value)!;
  if (!variables.some((one) => one.name === name && idIn(one.value) === id)) return false;
  const link = heap.links.get(id)?.next;
  // One that was taken out cleanly is only a value now.
  if (typeof linkOf(id, heap) !== 'number') return false;
  const read = site.text.slice(site.target === name ? site.text.indexOf('=') + 1 : 0);
  return pathsIn(read).some(([first, second = link]) => first === name && second === link);
}

/** Follows each fault through a run. A spell's verdict holds only once `end` has been called. */
export function createJury({ operations, seeksLoops, testsRings, steps }: Census) {
  let watched = new Map<string, Watched>();
  let printed = 0;
  /** Counts the nodes that the running operation has taken off rings. */
  const taken = { operation: undefined as Operation | undefined, count: 0, onRings: 0 };

  /** The last step of what made a fault. The statement that made a call is part of it. */
  const endOf = ({ maker, first }: Watched) =>
    maker ? maker.last + +!operations[maker.last + 1] : first;

  function convict(spell: Watched, trips = false) {
    const { fault, isCut, isGame, used } = spell;
    const isHarmless = fault.stale?.some(({ key, field }) => (field ? isGame : !used.has(key)));
    const isTest = spell.maker ? seeksLoops && fault.kind === 'loop' : testsRings;
    const isMeant = isHarmless || (!trips && (isCut || isTest));
    if (spell.verdict !== 'bug') spell.verdict = isMeant ? 'meant' : 'bug';
  }

  /** A caller may still mend what a call left, until it prints or calls again. The top level may take a whole loop. */
  function isOver({ maker, first, fault }: Watched, { index, step }: Moment, faults: Fault[]) {
    const [operation, previous] = [operations[index], operations[index - 1]];
    if (maker)
      return operation ? operation !== previous && operation.usesRing : step.printed > printed;
    const hasPassed = previous?.usesRing && previous !== operation && previous.first > first;
    return hasPassed && faults.some(({ key }) => key === fault.key);
  }

  return {
    /** Gives the spell of each of a moment's faults. */
    see(moment: Moment, faults: Fault[], { closed }: Rings): Spell[] {
      const { index, step, site } = moment;
      const operation = operations[index];
      const onRings = closed.reduce((sum, ring) => sum + ring.length, 0);
      if (operation !== taken.operation) Object.assign(taken, { operation, count: 0 });
      if (onRings && onRings < taken.onRings) taken.count++;
      taken.onRings = onRings || taken.onRings;

      for (const spell of watched.values()) {
        if (index <= endOf(spell)) continue;
        // What a call cut off is lost only when its own variables are gone.
        if (index - 1 === spell.maker?.last)
          spell.isCut &&= faults.some(({ key, isCut }) => key === spell.fault.key && isCut);
        for (const named of spell.fault.stale ?? [])
          if (follows(moment, named)) spell.used.add(named.key);
        spell.hasTurned ||= !operation && (site.kind === 'loop' || site.kind === 'turn');
        if (isOver(spell, moment, faults)) convict(spell);
      }
      printed = step.printed;

      const spells = faults.map((fault) => {
        const known = watched.get(fault.key);
        // A ring that was cut on purpose may yet be closed at the wrong node.
        const isMisclosed = known?.verdict === 'meant' && known.isCut && fault.kind === 'loop';
        const spell: Watched = (isMisclosed ? undefined : known) ?? {
          first: index,
          verdict: 'mended',
          fault,
          maker: operation,
          isCut: true,
          isGame: false,
          hasTurned: false,
          used: new Set(),
        };
        spell.fault = fault;
        if (index <= endOf(spell)) spell.isCut &&= !!fault.isCut;
        // A game may stop early, unless that leaves the list's head behind.
        const isDone = onRings === 1 || !fault.stale?.some(isEntry);
        if (operation === spell.maker) spell.isGame ||= taken.count > 1 && isDone;
        return spell;
      });
      watched = new Map(spells.map((spell) => [spell.fault.key, spell]));
      return spells;
    },

    /** The nodes' story is over: the program has ended or stopped, or the call that made them has returned. */
    end(stop?: Stop) {
      for (const spell of watched.values()) {
        // A loop that reads its nodes may well leave the ring open until it ends.
        const hasOutlasted = spell.maker
          ? spell.maker.last < steps - 1
          : spell.hasTurned && stop?.cause === 'input' && spell.fault.kind !== 'open';
        const hasFailed = stop?.cause === 'error' || stop?.cause === 'fault';
        if (!stop || (stop.cause === 'input' && hasOutlasted)) convict(spell);
        else if (stop.cause === 'input') continue;
        else if (hasFailed || hasOutlasted || steps - spell.first > LEAST_STUCK)
          convict(spell, true);
      }
      watched = new Map();
    },
  };
}
