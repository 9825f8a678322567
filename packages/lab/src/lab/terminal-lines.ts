import type { TerminalText } from '../trace/recording.js';

/** One line of a terminal: what the program wrote, and then what was typed. */
export interface Line {
  written: string;
  typed: string;
}

/** The codes by which a program asks for colours or moves the cursor. */
// oxlint-disable-next-line no-control-regex -- They start with an escape.
const CODES = /\u001b(?:\[[0-?]*[ -/]*[@-~]|c)/g;

/** The last line is the one that is still open, and may be empty. */
export function linesOf(pieces: readonly TerminalText[]): Line[] {
  const lines: Line[] = [{ written: '', typed: '' }];
  for (const { text, kind } of pieces) {
    const isTyped = kind === 'typed';
    (isTyped ? text : text.replace(CODES, '')).split(/\r?\n/).forEach((part, at) => {
      if (at) lines.push({ written: '', typed: '' });
      lines.at(-1)![isTyped ? 'typed' : 'written'] += part;
    });
  }
  return lines;
}
