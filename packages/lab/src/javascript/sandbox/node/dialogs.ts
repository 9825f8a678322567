/* What coursework for a web page uses in place of a terminal. */
import { printEntry, readLine, show, write } from './terminal.js';

export function prompt(question: unknown = '', fallback?: unknown): string | null {
  show(String(question).replace(/\S$/, '$& '));
  const line = readLine();
  return line === '' && fallback !== undefined ? String(fallback as string) : line;
}

export const confirm = (question: unknown = ''): boolean =>
  /^\s*(y|ok)/i.test(prompt(`${String(question)} [y/n]`) ?? '');

export const alert = (message: unknown = ''): void => printEntry(String(message));

const asText = (parts: unknown[]) =>
  parts
    .map(String)
    .join('')
    .replace(/<\/?br\s*\/?>/gi, '\n')
    .replaceAll('&nbsp;', ' ');

export const document = {
  write: (...parts: unknown[]) => write(asText(parts)),
  writeln: (...parts: unknown[]) => write(`${asText(parts)}\n`),
};
