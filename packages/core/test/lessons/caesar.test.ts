import { caesar } from '@clist/core/lessons';
import { describe, expect, test } from 'vitest';
import { captionsOf, end, onRandomInput, times } from './steps.ts';

describe('Caesar', () => {
  test('keeps case and other characters', () => {
    expect(end(caesar({ text: 'Hello, World!', shift: 3 })).stats.output).toBe('Khoor, Zruog!');
  });

  test('agrees with arithmetic on character codes', () => {
    onRandomInput((random, run) => {
      const text = times(
        random(20),
        () => ['é', 'ß', 'ı', '😀', '\n'][random(20)] ?? String.fromCharCode(32 + random(95)),
      ).join('');
      const shift = random(200) - 100;
      const expected = text.replace(/[a-zA-Z]/g, (letter) => {
        const base = letter < 'a' ? 65 : 97;
        return String.fromCharCode(base + ((letter.charCodeAt(0) - base + shift + 260) % 26));
      });
      expect(run(caesar({ text, shift })).at(-1).stats.output).toBe(expected);
    });
  });
});

test.each([
  ['K', -3, undefined],
  ['A', -3, 'passes A and wraps to Z'],
  ['D', -3, undefined],
  ['W', 3, undefined],
  ['X', 3, 'passes Z and wraps to A'],
  ['X', 29, 'passes Z and wraps to A'],
  ['Z', -26, undefined],
])('%s with a shift of %i says: %s', (text, shift, wrap) => {
  expect(/passes.*(?=\.)/.exec(captionsOf(caesar({ text, shift }))[2])?.[0]).toBe(wrap);
});
