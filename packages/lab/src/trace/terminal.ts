import { LIMITS } from './limits.js';
import type { TerminalText } from './recording.js';

const CUT = `… Only the first ${LIMITS.outputLines.toLocaleString('en')} lines of output are kept, which is the limit.`;

const cut = (line: string, room: number) =>
  room < 0 ? '' : line.length > room ? `${line.slice(0, room)}…` : line;

/** Something with the place in the engine's own count at which it was complete. */
type Timed<T> = T & { end: number };

/** What a program printed and read, within the limits. `printed` is a step's. */
export function readTerminal(written: readonly TerminalText[]) {
  const pieces: Timed<TerminalText>[] = [];
  const entries: Timed<{ text: string }>[] = [];
  let open: Timed<{ text: string }> | undefined;
  let end = 0;

  for (const { text: whole, kind } of written) {
    for (const part of kind ? [whole] : whole.split(/(?<=\n)/)) {
      if (!part) continue;
      end += part.length;
      if (kind === 'typed' || kind === 'prompt') {
        pieces.push({ text: kind === 'typed' ? part : cut(part, LIMITS.lineLength), kind, end });
        continue;
      }
      if (!open && entries.length === LIMITS.outputLines) {
        entries.push({ text: CUT, end });
        pieces.push({ text: `${CUT}\n`, end });
      }
      if (entries.length > LIMITS.outputLines) break;
      if (!open) entries.push((open = { text: '', end }));
      const closes = part.endsWith('\n');
      const body = closes ? part.slice(0, -1) : part;
      const used = open.text.length - open.text.lastIndexOf('\n') - 1;
      const kept = body
        .split('\n', LIMITS.outputLines)
        .map((line, at) => cut(line, LIMITS.lineLength - (at ? 0 : used)))
        .join('\n');
      open.text += kept;
      if (kept || closes) pieces.push({ text: closes ? `${kept}\n` : kept, end });
      if (closes) open = undefined;
    }
  }

  const countBy = (all: Timed<object>[], printed: number) => {
    let [low, high] = [0, all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (all[middle]!.end <= printed) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const between = (from: number, to: number) =>
    pieces.slice(countBy(pieces, from), countBy(pieces, to));

  return {
    output: entries.map(({ text }) => text),
    /** How many entries of `output` had been begun. */
    entriesAt: (printed: number) => countBy(entries, printed),
    between,
    /** With neighbours of one kind joined. */
    upTo(printed: number): TerminalText[] {
      const joined: TerminalText[] = [];
      for (const { text, kind } of between(0, printed)) {
        const last = joined.at(-1);
        if (last && last.kind === kind) last.text += text;
        else joined.push(kind ? { text, kind } : { text });
      }
      return joined;
    },
  };
}

export type Terminal = ReturnType<typeof readTerminal>;
