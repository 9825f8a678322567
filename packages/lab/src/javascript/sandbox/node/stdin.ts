/* `process.stdin` and `readline`. A line is taken only when something is there to hear it, as a person would type. */
import { lineNow } from '../stack.js';
import { EventEmitter } from './emitter.js';
import { watch } from './promises.js';
import { readRaw, withoutEnd, write } from './terminal.js';

/** Those that are open. */
const readers = new Set<Reader>();
/** The line of code that last asked for input. */
let askedAt = 1;
let hasEnded = false;

abstract class Reader extends EventEmitter {
  #paused = false;

  constructor() {
    super();
    readers.add(this);
  }

  override on(...given: Parameters<EventEmitter['on']>) {
    if (given[0] === 'line' || given[0] === 'data') askedAt = lineNow();
    return super.on(...given);
  }

  pause() {
    this.#paused = true;
    return this;
  }

  resume() {
    this.#paused = false;
    return this;
  }

  isPaused() {
    return this.#paused;
  }

  /** The events for a line and for the end. */
  abstract get events(): [line: string, end: string];

  get isListening() {
    return this.listenerCount(this.events[0]) > 0;
  }

  abstract take(text: string | null): void;

  [Symbol.asyncIterator]() {
    const [line, end] = this.events;
    const next = () =>
      new Promise<IteratorResult<string | undefined>>((resolve) => {
        const finish = (value?: string) => {
          this.off(line, finish).off(end, finish);
          resolve({ value, done: value === undefined });
        };
        if (readers.has(this)) this.on(line, finish).on(end, finish);
        else finish();
      });
    return { next };
  }
}

export class Stdin extends Reader {
  fd = 0;
  #unread = '';

  get events(): [string, string] {
    return ['data', 'end'];
  }

  override get isListening() {
    return super.isListening || this.listenerCount('readable') > 0;
  }

  take(text: string | null) {
    if (text === null) {
      readers.delete(this);
      this.emit('end');
      this.emit('close');
    } else if (!this.emit('data', text)) {
      this.#unread += text;
      this.emit('readable');
    }
  }

  read() {
    const text = this.#unread;
    this.#unread = '';
    return text || null;
  }

  setEncoding() {
    return this;
  }

  destroy() {
    readers.delete(this);
  }
}

type Answer = (line: string) => unknown;

export class Interface extends Reader {
  #prompt: string;
  #answer?: Answer;
  readonly #speaks: boolean;

  constructor({ output, prompt = '> ' }: { output?: unknown; prompt?: string }) {
    super();
    this.#prompt = prompt;
    this.#speaks = !!output;
  }

  get events(): [string, string] {
    return ['line', 'close'];
  }

  override get isListening() {
    return !!this.#answer || super.isListening;
  }

  take(text: string | null) {
    const answer = this.#answer;
    this.#answer = undefined;
    if (text === null) this.close();
    else if (answer) watch(answer(withoutEnd(text)));
    else this.emit('line', withoutEnd(text));
  }

  #say(text: string) {
    if (!readers.has(this)) throw new Error('readline was closed');
    askedAt = lineNow();
    this.resume();
    if (this.#speaks) write(text);
  }

  question(query: string, ...rest: unknown[]): unknown {
    this.#say(query);
    const answer = rest.at(-1);
    if (typeof answer === 'function') this.#answer ??= answer as Answer;
    return undefined;
  }

  setPrompt(prompt: string) {
    this.#prompt = prompt;
  }

  getPrompt() {
    return this.#prompt;
  }

  prompt() {
    this.#say(this.#prompt);
  }

  close() {
    if (readers.delete(this)) this.emit('close');
  }
}

class PromisedInterface extends Interface {
  override question(query: string) {
    return new Promise((resolve) => super.question(query, resolve));
  }
}

const creating = (Kind: typeof Interface) => (input: object, output?: unknown) =>
  new Kind(input === stdin ? { output } : input);

export const stdin = new Stdin();
export const readlinePromises = { createInterface: creating(PromisedInterface) };
export const readline = { createInterface: creating(Interface), promises: readlinePromises };

const awake = () => (hasEnded ? [] : [...readers].filter((reader) => !reader.isPaused()));

export const isLineAwaited = (): boolean => awake().some((reader) => reader.isListening);

export const isEndAwaited = (): boolean =>
  awake().some((reader) => reader.listenerCount(reader.events[1]));

/** Hands the next line, or the end, to the readers. */
export function deliverInput(): void {
  const [text, told] = [readRaw(askedAt), awake()];
  hasEnded = text === null;
  for (const reader of told) if (hasEnded || reader.isListening) reader.take(text);
}
