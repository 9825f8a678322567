import type { Job, TerminalText } from '@clist/lab';

/** The program's input and output, in the order in which a terminal would show them. */
export class Terminal {
  /** The length of all the text so far. */
  printed = 0;
  private unsent: TerminalText[] = [];
  private readonly lines: string[];
  private typed: Uint8Array = new Uint8Array();
  private room: number;
  private readonly decoder = new TextDecoder();

  constructor({ stdin, limits }: Job) {
    const lines = stdin.replace(/\r\n?/g, '\n').match(/[^\n]*\n|[^\n]+/g) ?? [];
    this.lines = lines.map((line) => line.replace(/\n?$/, '\n')).reverse();
    // More than the lab keeps, so that it can tell that there was more.
    this.room = (limits.outputLines + 2) * (limits.lineLength + 2);
  }

  write(bytes: Uint8Array) {
    if (this.room <= 0) return;
    const text = this.decoder.decode(bytes.subarray(0, this.room), { stream: true });
    this.room -= text.length;
    this.printed += text.length;
    const last = this.unsent.at(-1);
    if (last && !last.kind) last.text += text;
    else this.unsent.push({ text });
  }

  /** Some of the line that is being read, or nothing if the input is used up. */
  read(most: number): Uint8Array | undefined {
    if (!this.typed.length) {
      const text = this.lines.pop();
      if (text === undefined) return undefined;
      this.unsent.push({ text, kind: 'typed' });
      this.printed += text.length;
      this.typed = new TextEncoder().encode(text);
    }
    const part = this.typed.subarray(0, most);
    this.typed = this.typed.subarray(most);
    return part;
  }

  /** The text since this was last called. */
  take(): TerminalText[] {
    return this.unsent.splice(0);
  }
}
