import { CList } from '../index.js';
import { latest, opening, plural } from './display.js';
import { checksFor, type LessonItem } from './input.js';
import type { Lesson, Step } from './lesson.js';

/** The input of `clockReplacement`. Each field has a default. */
export interface ClockReplacementInput {
  /** How many pages fit in memory. */
  frames?: number;
  /** The pages asked for, in order. */
  references?: readonly LessonItem[];
}

const CODE = [
  'for (const page of references) {',
  '  if (has(page)) { use(page); continue; }',
  '  faults++;',
  '  while (bit[hand.ptr] === 1) {',
  '    bit[hand.ptr] = 0;',
  '    hand = hand.forward(); }',
  '  hand = hand.replace(page); use(page);',
  '  hand = hand.forward();',
  '}',
];

function* run(frames: number, references: LessonItem[]): Generator<Step<LessonItem>> {
  let list = CList.from<LessonItem>(Array.from({ length: frames }, () => ''));
  const ptrOf = new Map<LessonItem, number>();
  // By ptr. A frame that was never filled has no bit.
  const bits = new Map<number, 0 | 1>();
  const history: string[] = [];
  let faults = 0;
  let center = '';

  const step = (
    line: number,
    caption: string,
    marks?: Record<number, string>,
  ): Step<LessonItem> => ({
    list,
    caption,
    line,
    marks,
    center,
    notes: Object.fromEntries([...bits].map(([ptr, bit]) => [ptr, `bit ${bit}`])),
    rows: { served: latest(history), waiting: opening(references.slice(history.length)) },
    stats: { faults, hits: history.length - faults },
  });

  yield step(
    1,
    `Memory has ${plural(frames, 'frame')}. Each page in it has a bit that says it was used lately. When room is needed, the hand goes round to find a page that was not.`,
  );
  for (const page of references) {
    const found = ptrOf.get(page);
    center = `page ${page}`;
    history.push(`${page} ${found ? '✓' : '✗'}`);
    if (found) {
      bits.set(found, 1);
      yield step(
        2,
        `Page ${page} is in memory: a hit. Its bit is set, to protect it from the hand's next pass. The hand stays.`,
        { [found]: 'good' },
      );
      continue;
    }
    faults++;
    yield step(
      3,
      `Page ${page} is not in memory: a fault. The search for a frame starts where the hand last stopped.`,
    );
    while (bits.get(list.ptr)) {
      const spared = list;
      bits.set(list.ptr, 0);
      list = list.forward();
      yield step(
        5,
        `Page ${spared.head} was used lately, so it gets a second chance: its bit is cleared and the hand moves on.`,
        { [spared.ptr]: 'active' },
      );
    }
    const evicts = bits.has(list.ptr);
    const old = list.head!;
    if (evicts) ptrOf.delete(old);
    ptrOf.set(page, list.ptr);
    bits.set(list.ptr, 1);
    list = list.replace(page);
    yield step(
      7,
      evicts
        ? `Page ${old} has not been used since the hand last passed, so page ${page} replaces it, with its bit set.`
        : `This frame is free, so page ${page} goes in, with its bit set.`,
      { [list.ptr]: 'bad' },
    );
    list = list.forward();
    yield step(
      8,
      `The hand moves past page ${page}, so the newest page is the last that it will look at.`,
    );
  }
  center = plural(faults, 'fault');
  yield step(
    9,
    `That makes ${plural(faults, 'fault')} in ${plural(references.length, 'reference')}, counting those that filled an empty frame.`,
  );
}

/** Second-chance paging, with a hand that turns. The result is `stats.faults`. */
export function clockReplacement(input: ClockReplacementInput = {}): Lesson<LessonItem> {
  const check = checksFor('clockReplacement');
  const given = check.fields('input', input, ['frames', 'references']);
  const {
    frames: givenFrames = 3,
    references: givenReferences = [2, 3, 2, 1, 5, 2, 4, 5, 3, 2, 5, 2],
  } = given;
  const frames = check.integer('frames', givenFrames, 1, 100);
  const references = check.list('references', givenReferences, check.item);
  return {
    title: 'Clock page replacement',
    input: { frames, references },
    picture: { rotate: 'pointer', showOriginal: false, showRotation: false },
    code: CODE,
    steps: () => run(frames, references),
  };
}
