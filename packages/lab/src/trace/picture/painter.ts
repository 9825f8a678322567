import type { Picture, Step } from '@clist/core/lessons';
import { sameValue, type Moment } from '../heap.js';
import { isEntry, type Named } from '../names.js';
import type { Value } from '../recording.js';

/** What a ring shows of a learner's values. */
export type Label = string | number;

/** A step's ring, and anything to add to its caption. */
export type Drawing = Omit<Step<Label>, 'caption'> & { remark?: string };

/** One way to draw a whole program. */
export interface Painter {
  /** Absent when the program has nothing to draw. */
  picture?: Picture;
  start(): {
    /** It must be handed every moment, in order. */
    draw: (moment: Moment, names: Named[]) => Drawing;
    /** What changes in the last drawing when the program then fails. */
    fail?: (last: Drawing) => Partial<Drawing>;
  };
}

const MOST_ARROWS = 7;
const PRIMES = ['', '′', '″', '‴'];

/**
 * Gives the arrows for each moment's names, which it must be handed in order. Too many would crowd
 * the ring, so a list's ends and those that moved last come first. Those of waiting calls are muted,
 * and one whose name is taken gets a prime, unless it points at the same.
 */
export function createArrows() {
  let moved = new Map<string, { value: Value; when: number }>();
  let now = 0;

  return (names: Named[], ptrOf: (named: Named) => number | undefined) => {
    now++;
    moved = new Map(
      names.map(({ key, value }) => {
        const last = moved.get(key);
        return [key, last && sameValue(last.value, value) ? last : { value, when: now }];
      }),
    );
    const rank = (named: Named) =>
      named.waits ? 0 : isEntry(named) ? now + 1 : moved.get(named.key)!.when;
    const pointing = names.filter(ptrOf);
    const inScope = new Set(names.filter(({ waits }) => !waits).map(({ name }) => name));
    const kept = new Set(pointing.toSorted((a, b) => rank(b) - rank(a)).slice(0, MOST_ARROWS));

    const arrows = new Map<string, number>();
    const marks = new Map<string, string>();
    for (const named of pointing.filter((one) => kept.has(one))) {
      const ptr = ptrOf(named)!;
      const name = PRIMES.map((prime) => named.name + prime).find((one) =>
        arrows.has(one) ? arrows.get(one) === ptr : !(named.waits && inScope.has(one)),
      );
      if (!name || arrows.has(name)) continue;
      arrows.set(name, ptr);
      if (named.waits) marks.set(name, 'muted');
    }
    return { pointers: Object.fromEntries(arrows), pointerMarks: Object.fromEntries(marks) };
  };
}
