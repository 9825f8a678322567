import { CList } from '../index.js';
import { asker } from './asker.js';
import { latest, MAX_ROW, nameOf, opening, plural } from './display.js';
import { checksFor, isBlank, type LessonItem } from './input.js';
import type { Lesson, Step } from './lesson.js';
import { listing } from './listing.js';

/** The input of `clockReplacement`. Each field has a default. */
export interface ClockReplacementInput {
  /** How many pages fit in memory. */
  frames?: number;
  /** The pages asked for, in order. */
  references?: readonly LessonItem[];
}

// A call that gives one field has the plainer default for the other, so its result stays the same.
const EXAMPLE = { frames: 5, references: [1, 2, 3, 4, 5, 6, 2, 3, 7, 5, 2, 1, 7, 4] };

const { source, lineOf } = listing(`
function clockReplacement({ frames, references }) {
  const pages = Array(frames).fill(null);
  const bit = Array(frames).fill(0);
  let hand = 0;
  let faults = 0;
  for (const page of references) {
    const frame = pages.indexOf(page);
    if (frame >= 0) {
      bit[frame] = 1;
      continue;
    }
    faults++;
    while (bit[hand] === 1) {
      bit[hand] = 0; // a second chance
      hand = (hand + 1) % frames;
    }
    pages[hand] = page;
    bit[hand] = 1;
    hand = (hand + 1) % frames;
  }
  return faults;
}`);

const SET = 'bit 1';
const CLEAR = 'bit 0';

function* run(frames: number, references: LessonItem[]): Generator<Step<LessonItem>> {
  let list = CList.from<LessonItem>(Array.from({ length: frames }, () => ''));
  const ptrOf = new Map<LessonItem, number>();
  const ask = asker();
  // By ptr. A frame that was never filled has no bit.
  let bits: Record<number, string> = {};
  const history: string[] = [];
  const rowsNow = () => ({
    served: latest(history),
    waiting: opening(references.slice(history.length, history.length + MAX_ROW + 1)),
  });
  let rows = rowsNow();
  let faults = 0;
  let center = '';

  const step = (piece: string, caption: string, marks?: Record<number, string>) => ({
    list,
    caption,
    marks,
    center,
    rows,
    line: lineOf(piece),
    notes: bits,
    stats: { faults, hits: history.length - faults },
  });

  const victimQuestion = (name: string) => {
    const clear = list.seek((_, offset) => bits[list.forward(offset).ptr] === CLEAR);
    return {
      prompt: `Page ${name} is asked for next, and memory is full. Which page will it replace?`,
      right: nameOf((clear ?? list).head),
      ofItems: true,
      wrong: [list.head, (clear ?? list).at(1), list.at(-1), list.at(1), list.at(2)].map(nameOf),
      why: clear
        ? 'From the hand onwards, it is the first page whose bit is 0.'
        : 'Every bit is 1, so the hand clears them all and comes back to where it began.',
    };
  };

  yield step(
    'let faults',
    `Memory has ${plural(frames, 'frame')}, empty for now. A page's bit is set to 1 when it is loaded or used. To make room, the hand goes round until it finds a bit of 0.`,
  );
  for (const page of references) {
    const found = ptrOf.get(page);
    const name = nameOf(page);
    center = `page ${name}`;
    history.push(`${name} ${found ? '✓' : '✗'}`);
    rows = rowsNow();
    if (found) {
      const bit = bits[found] === SET ? 'is already 1' : 'is set to 1, for a second chance';
      bits = { ...bits, [found]: SET };
      yield step(
        'bit[frame]',
        `Page ${name} is in memory: a hit. Its bit ${bit}. The hand stays.`,
        {
          [found]: 'good',
        },
      );
      continue;
    }
    faults++;
    const full = ptrOf.size === frames;
    yield {
      ...step(
        'faults++',
        `Page ${name} is not in memory: a fault. The search for a frame starts at the hand.`,
      ),
      question: full ? ask('victim', () => victimQuestion(name), 4) : undefined,
    };
    while (bits[list.ptr] === SET) {
      const spared = list;
      bits = { ...bits, [list.ptr]: CLEAR };
      list = list.forward();
      yield step(
        'bit[hand] = 0',
        `Page ${nameOf(spared.head)} had a bit of 1, so it gets a second chance: the bit is cleared and the hand ${frames > 1 ? 'moves on' : 'goes round'}.`,
        { [spared.ptr]: 'active' },
      );
    }
    const old = list.head!;
    if (full) ptrOf.delete(old);
    ptrOf.set(page, list.ptr);
    bits = { ...bits, [list.ptr]: SET };
    list = list.replace(page);
    yield step(
      'pages[hand]',
      full
        ? `Page ${nameOf(old)} has not been used since the hand cleared its bit, so page ${name} replaces it, with a bit of 1.`
        : `This frame is free, so page ${name} goes in, with a bit of 1.`,
      { [list.ptr]: 'bad' },
    );
    list = list.forward();
    yield step(
      'pages[hand] … hand + 1',
      frames > 1
        ? `The hand moves past page ${name}, and will visit all the other frames before it comes back.`
        : `With only one frame, the hand comes straight back to page ${name}.`,
    );
  }
  center = plural(faults, 'fault');
  yield step(
    'return',
    `That makes ${center} in ${plural(references.length, 'reference')}. Filling an empty frame counts as a fault.`,
  );
}

/** Second-chance paging, with a hand that turns. The result is `stats.faults`. */
export function clockReplacement(input: ClockReplacementInput = {}): Lesson<LessonItem> {
  const check = checksFor('clockReplacement');
  const given = check.fields('input', input, ['frames', 'references']);
  const {
    frames: givenFrames = 3,
    references: givenReferences = [2, 3, 2, 1, 5, 2, 4, 5, 3, 2, 5, 2],
  } = isBlank(given) ? EXAMPLE : given;
  const frames = check.integer('frames', givenFrames, 1, 100);
  const references = check.list('references', givenReferences, check.item);
  return {
    title: 'Clock page replacement',
    input: { frames, references },
    picture: { rotate: 'pointer', showOriginal: false, showRotation: false },
    ...source,
    steps: () => run(frames, references),
  };
}
