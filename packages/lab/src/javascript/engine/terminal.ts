import type { Job } from '../../trace/language.js';
import type { TerminalText } from '../../trace/recording.js';
import type { Ways } from '../protocol.js';

/** One call of `console.log` may print this many full lines. */
const LINES_OF_AN_ENTRY = 30;

/** A job's input and output, which are kept outside the sandbox. */
export function createTerminal({ stdin, endOfInput, limits }: Job) {
  const lines = stdin.replace(/\r\n?/g, '\n').match(/[^\n]*\n|[^\n]+/g) ?? [];
  const pieces: TerminalText[] = [];
  let [taken, entries, length] = [0, 0, 0];
  const hasRoom = () =>
    entries <= limits.outputLines && length < 2 * limits.outputLines * limits.lineLength;

  function add(text: string, kind?: TerminalText['kind']) {
    pieces.push({ text, kind });
    length += text.length;
  }

  const write: Ways['write'] = (whole, kind) => {
    if (!hasRoom()) return false;
    if (kind === 'entry') add(`${whole.slice(0, LINES_OF_AN_ENTRY * limits.lineLength)}\n`, kind);
    else add(whole, kind === 'prompt' ? kind : undefined);
    entries += kind === 'text' ? whole.split('\n').length - 1 : +(kind === 'entry');
    return hasRoom();
  };

  const read: Ways['read'] = () => {
    const line = lines[taken];
    if (line === undefined) return endOfInput ? null : undefined;
    taken++;
    add(line.replace(/\n?$/, '\n'), 'typed');
    return line;
  };

  return { write, read, printed: () => length, takeNew: () => pieces.splice(0) };
}
