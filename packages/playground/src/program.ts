import type { CList } from '@clist/core';
import { addedItems, callCode, story, type History } from './history.js';
import { listCode, literal } from './write.js';

/** The most items of a `take` that are written out. */
const MAX_SHOWN = 50;

/** The result of `take`, as it is printed. */
export function takeText(list: CList<unknown>, count: number): string {
  const shown = list.take(Math.min(count, MAX_SHOWN)).map(literal);
  return `[${[...shown, ...(count > MAX_SHOWN && list.size ? ['…'] : [])].join(', ')}]`;
}

const isObject = (item: unknown) => typeof item === 'object' && item !== null;

/** Objects read from text are never the same object, so they are compared by content. */
export const sameItem = (a: unknown, b: unknown): boolean =>
  a === b || (isObject(a) && isObject(b) && JSON.stringify(a) === JSON.stringify(b));

// These end a comment, and JSON leaves them as they are.
const comment = (text: string) => `// ${text.replace(/[\u2028\u2029]/g, ' ')}`;

/** Writing out a long list is slow, and it changes far less often than the rest of the program. */
const written = new WeakMap<CList<unknown>, { key: string; code: string }>();

function remembered(list: CList<unknown>, later: unknown[]): string {
  const key = [...new Set(later.map((item) => typeof item))].join();
  if (written.get(list)?.key !== key) written.set(list, { key, code: listCode(list, later) });
  return written.get(list)!.code;
}

interface Questions {
  take?: number;
  other?: { list: CList<unknown>; equal: boolean };
}

/** The TypeScript that does all that was done in the playground. */
export function program(history: History, { take, other }: Questions): string {
  const { start, calls } = story(history);
  const { list } = history.entries[history.at]!;
  const added = addedItems(calls);
  const lines = [
    'import { CList } from "@clist/core";',
    '',
    `${calls.length ? 'let' : 'const'} list = ${remembered(start, added)};`,
    ...calls.map(callCode),
    '',
    `String(list); ${comment(String(list))}`,
  ];
  if (take !== undefined) lines.push(`list.take(${take}); ${comment(takeText(list, take))}`);
  if (other) {
    const byContent = other.list.seek(isObject)
      ? ', (a, b) => JSON.stringify(a) === JSON.stringify(b)'
      : '';
    // Lists of different item types can only be compared as lists of anything.
    const left =
      typesOf(start, added) === typesOf(other.list, []) ? 'list' : '(list as CList<unknown>)';
    lines.push(
      `const other = ${remembered(other.list, [])};`,
      `${left}.equals(other${byContent}); // ${other.equal}`,
    );
  }
  return lines.join('\n');
}

const typesOf = (list: CList<unknown>, later: unknown[]) =>
  /^CList\.from<(.*?)>/.exec(remembered(list, later))?.[1] ?? typeof list.head;
