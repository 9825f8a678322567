import { CList } from '../index.js';
import { asker } from './asker.js';
import { plural } from './display.js';
import { checksFor } from './input.js';
import type { Lesson, Question, Step } from './lesson.js';
import { listing } from './listing.js';

/** The input of `caesar`. Each field has a default. */
export interface CaesarInput {
  text?: string;
  /** How far the alphabet turns. A negative shift deciphers. */
  shift?: number;
}

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const MAX_LENGTH = 2000;

const { source, lineOf } = listing(`
function caesar({ text, shift }) {
  const band = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  let output = '';
  let ring = CList.from(band);
  ring = ring.forward(shift);
  for (const char of text) {
    const i = band.indexOf(char.toUpperCase());
    if (isUpperCase(char)) {
      output += ring.at(i);
    } else if (isLowerCase(char)) {
      output += ring.at(i).toLowerCase();
    } else {
      output += char;
    }
  }
  return output;
~
~ function isUpperCase(char) {
~   return char >= 'A' && char <= 'Z';
~ }
~
~ function isLowerCase(char) {
~   return char >= 'a' && char <= 'z';
~ }
}`);

const letterAt = (index: number) => ALPHABET.at(index % 26)!;

/** Says so if counting `turn` letters from the one at `index` passes an end of the alphabet. */
function wrapOf(index: number, turn: number): string {
  const from = letterAt(index);
  if (index + turn > 25) return ` Counting ${turn} on from ${from} passes Z and wraps to A.`;
  return index + turn < 0 ? ` Counting ${-turn} back from ${from} passes A and wraps to Z.` : '';
}

function turnCaption(shift: number, turn: number): string {
  const steps = `The ring turns ${plural(Math.abs(shift), 'step')}${shift < 0 ? ' back' : ''}`;
  if (shift === 0) return 'A shift of 0 leaves the ring still, so each letter stands for itself.';
  if (turn === 0) return `${steps}. Whole laps change nothing, so each letter stands for itself.`;
  const laps = turn === shift ? '' : `, or ${Math.abs(turn)} without the whole laps`;
  return `${steps}${laps}, which brings ${letterAt(turn)} to the band's A. That one turn pairs all 26 letters.`;
}

function* run(text: string, shift: number): Generator<Step<string>> {
  // What is left of the shift without its whole laps. It keeps its direction.
  const turn = shift % 26;
  const ask = asker();
  let list = CList.from(ALPHABET);
  let output = '';
  const step = (piece: string, caption: string, question?: Question): Step<string> => ({
    list,
    caption,
    question,
    line: lineOf(piece),
    center: `shift ${shift}`,
    stats: { text, output },
  });
  const askLetter = (topic: string, index: number, prompt: string) =>
    ask(topic, () => ({
      prompt,
      right: letterAt(index + turn),
      ofItems: true,
      wrong: [index - turn, index + turn - 1, index + turn + 1].map(letterAt),
      why: `Go from ${letterAt(index)} on the band to the letter that faces it on the ring.${wrapOf(index, turn)}`,
    }));

  yield step(
    'CList.from',
    'The band is the plain alphabet, and the ring is the cipher. Until the ring turns, each letter stands for itself.',
  );
  list = list.forward(shift);
  const nearEnd = turn < 0 ? 1 : 24;
  yield step(
    'forward(shift)',
    turnCaption(shift, turn),
    askLetter('turn', nearEnd, `With a shift of ${shift}, what will ${letterAt(nearEnd)} become?`),
  );
  for (const char of text) {
    if (!/[A-Za-z]/.test(char)) {
      output += char;
      const name = char === ' ' ? 'A space' : JSON.stringify(char);
      yield step('output += char', `${name} is not on the band, so it is copied as it is.`);
      continue;
    }
    const plain = char.toUpperCase();
    const index = ALPHABET.indexOf(plain);
    const { head, ptr } = list.forward(index);
    const cipher = char === plain ? head! : head!.toLowerCase();
    output += cipher;
    yield {
      ...step(
        char === plain ? 'ring.at(i);' : 'toLowerCase',
        `${plain} on the band faces ${head} on the ring, so ${char} becomes ${cipher}.${wrapOf(index, turn)}`,
        char === plain ? askLetter('letter', index, `What will ${plain} become?`) : undefined,
      ),
      center: `${char} → ${cipher}`,
      marks: { [ptr]: 'active' },
    };
  }
  const undo = (26 - turn) % 26;
  yield step(
    'return',
    turn === 0
      ? 'Done. This shift hides nothing: only the 25 other settings of the ring change a text.'
      : `Done. A shift of ${-shift} undoes it. With only 25 settings that change a text, anyone can try them all.`,
    ask('undo', () => ({
      prompt: 'Which of these shifts would turn the output back into the text?',
      right: undo,
      wrong: /[A-Za-z]/.test(text) ? [26 - undo, undo + 25, undo + 24].map((n) => n % 26) : [],
      why: `${shift} and ${undo} add up to ${shift + undo}, a whole number of laps of 26.`,
    })),
  );
}

/** The Caesar cipher, as the original alphabet against the turned one. The result is `stats.output`. */
export function caesar(input: CaesarInput = {}): Lesson<string> {
  const check = checksFor('caesar');
  const { text = 'Hello, World!', shift: given = 3 } = check.fields('input', input, [
    'text',
    'shift',
  ]);
  check.text('text', text, MAX_LENGTH);
  const shift = check.integer('shift', given);

  return {
    title: 'The Caesar cipher',
    input: { text, shift },
    picture: { positions: ALPHABET.split('') },
    ...source,
    steps: () => run(text, shift),
  };
}
