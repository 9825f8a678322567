import type { Job } from '@clist/lab';
import type { EngineHost } from '@clist/lab/engine';

/** A program's input and output, recorded as a terminal would show them. */
export function createTerminal({ stdin, endOfInput, limits }: Job, record: EngineHost['record']) {
  const lines = stdin.replace(/\r\n?/g, '\n').match(/[^\n]*\n|[^\n]+/g) ?? [];
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let linesRead = 0;
  let unread = new Uint8Array();
  let length = 0;
  let [row, column] = [0, 0];

  /** One character and one line more than the lab shows, so that it sees that there was more. */
  function withinLimits(text: string) {
    let kept = '';
    for (let from = 0; from < text.length && row <= limits.outputLines;) {
      const lineEnd = text.indexOf('\n', from);
      const to = lineEnd < 0 ? text.length : lineEnd;
      const part = text.slice(from, Math.min(to, from + limits.lineLength + 1 - column));
      kept += lineEnd < 0 ? part : `${part}\n`;
      [row, column] = lineEnd < 0 ? [row, column + part.length] : [row + 1, 0];
      from = to + 1;
    }
    return kept;
  }

  function show(text: string, kind?: 'typed') {
    length += text.length;
    if (text) record({ terminal: [{ text, kind }] });
  }

  return {
    length: () => length,
    write: (bytes: Int8Array) => show(withinLimits(decoder.decode(bytes, { stream: true }))),

    /** At most one line. No bytes is the end of the input, and `undefined` is that more must be typed. */
    read: (most: number): Uint8Array | undefined => {
      if (!unread.length) {
        if (linesRead === lines.length) return endOfInput ? unread : undefined;
        const line = lines[linesRead++]!.replace(/(?<!\n)$/, '\n');
        show(line, 'typed');
        unread = new TextEncoder().encode(line);
      }
      const bytes = unread.subarray(0, most);
      unread = unread.subarray(most);
      return bytes;
    },
  };
}
