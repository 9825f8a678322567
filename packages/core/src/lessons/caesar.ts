import { CList } from '../index.js';
import { plural } from './display.js';
import { checksFor } from './input.js';
import type { Lesson, Step } from './lesson.js';

/** The input of `caesar`. Each field has a default. */
export interface CaesarInput {
  text?: string;
  /** How far the alphabet turns. A negative shift deciphers. */
  shift?: number;
}

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const MAX_LENGTH = 2000;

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
    code: [
      'let wheel = CList.from(ALPHABET);',
      'wheel = wheel.forward(shift);',
      'for (const char of text) {',
      '  const i = ALPHABET.indexOf(upper(char));',
      '  if (i < 0) output += char;',
      '  else output += inCaseOf(char, wheel.at(i));',
      '}',
    ],
    *steps() {
      let list = CList.from(ALPHABET);
      let output = '';
      const step = (line: number, caption: string, center = `shift ${shift}`): Step<string> => ({
        list,
        caption,
        line,
        center,
        stats: { text, output },
      });

      yield step(
        1,
        'The outer ring is the plain alphabet and the inner ring is the cipher. Until the inner one turns, each letter stands for itself.',
      );
      list = list.forward(shift);
      yield step(
        2,
        `The inner ring turns ${plural(Math.abs(shift), 'step')}${shift < 0 ? ' back' : ''}, which puts ${list.head} under A. That one turn pairs all 26 letters.`,
      );
      for (const char of text) {
        if (!/[A-Za-z]/.test(char)) {
          output += char;
          yield step(
            5,
            `${char === ' ' ? 'A space' : `"${char}"`} is not on the ring, so it is copied as it is.`,
          );
          continue;
        }
        const plain = char.toUpperCase();
        const index = ALPHABET.indexOf(plain);
        const { head, ptr } = list.forward(index);
        const cipher = char === plain ? head! : head!.toLowerCase();
        output += cipher;
        const wraps =
          index + list.index >= ALPHABET.length
            ? ' The ring has no end, so counting on past Z leads round to A.'
            : '';
        yield {
          ...step(
            6,
            `Under ${plain} on the outer ring lies ${head}, so ${char} becomes ${cipher}.${wraps}`,
            `${char} → ${cipher}`,
          ),
          marks: { [ptr]: 'active' },
        };
      }
      yield step(
        7,
        `Done. A shift of ${-shift} turns the ring back and undoes it. With only 26 turns to try, anyone can break this cipher.`,
      );
    },
  };
}
