/* The terminal itself is the engine's. These are the program's ways to it. */
import { halt, host } from '../host.js';
import { lineNow } from '../stack.js';
import { endSpin } from './clock.js';

let full = false;

/** Whether the limit of output is reached, after which nothing need be formatted. */
export const isFull = (): boolean => full;

function send(text: string, kind: Parameters<typeof host.write>[1]) {
  endSpin();
  full ||= !host.write(text, kind);
}

/** One call of `console.log`. */
export const printEntry = (text: string): void => send(text, 'entry');

/** Text as it is, which may leave a line open. */
export const write = (text: unknown): void => send(String(text), 'text');

/** Text that a person sees, but that is no output, as the question in a dialog. */
export const show = (text: string): void => send(text, 'prompt');

/** The next line of input with its line end, or `null` at the end. With none yet, the run stops, at that `line` of code. */
export function readRaw(line = lineNow()): string | null {
  endSpin();
  const text = host.read();
  return text === undefined ? halt('input', line) : text;
}

export const withoutEnd = (text: string): string => text.replace(/\n$/, '');

export function readLine(): string | null {
  const text = readRaw();
  return text && withoutEnd(text);
}

export function readAll(): string {
  let all = '';
  for (let text = readRaw(); text !== null; text = readRaw()) all += text;
  return all;
}
