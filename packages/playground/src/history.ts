import type { CList } from '@clist/core';
import { literal } from './write.js';

type List = CList<unknown>;

/** A call of one of the list's methods. */
export type Call =
  | [method: 'forward' | 'backward' | 'moveTo', value: number]
  | [method: 'insert' | 'insertBefore' | 'insertAfter' | 'append' | 'replace', item: unknown]
  | [method: 'reset' | 'remove' | 'reverse'];

/** A version of the list: read from `text`, or made by a `call` on the version before. */
interface Entry {
  list: List;
  text: string;
  call?: Call;
}

export interface History {
  entries: Entry[];
  at: number;
}

export type Action =
  | { type: 'start'; list: List; text: string }
  | { type: 'call'; call: Call }
  | { type: 'undo' | 'redo' };

export function update({ entries, at }: History, action: Action): History {
  const now = entries[at]!;
  if (action.type === 'start') {
    // A run of typing is one step to undo.
    const kept = entries.slice(0, now.call || at === 0 ? at + 1 : at);
    const { list, text } = action;
    return { entries: [...kept, { list, text }], at: kept.length };
  }
  if (action.type === 'call') {
    const [method, value] = action.call;
    const list = (now.list[method] as (value: unknown) => List).call(now.list, value);
    if (list === now.list) return { entries, at };
    return {
      entries: [...entries.slice(0, at + 1), { ...now, list, call: action.call }],
      at: at + 1,
    };
  }
  return {
    entries,
    at: Math.max(0, Math.min(at + (action.type === 'redo' ? 1 : -1), entries.length - 1)),
  };
}

/** The call that explains a move made on the ring or by its controls. */
export function callBetween(before: List, after: List): Call {
  const steps = after.travel - before.travel;
  if (steps) return steps > 0 ? ['forward', steps] : ['backward', -steps];
  return after.ptr === 1 ? ['reset'] : ['moveTo', after.ptr];
}

/** The list that was last read from text, and the calls since. Steps the same way are joined. */
export function story({ entries, at }: History): { start: List; calls: Call[] } {
  const first = entries.findLastIndex((entry, index) => index <= at && !entry.call);
  const calls: Call[] = [];
  for (const { call } of entries.slice(first + 1, at + 1)) {
    const last = calls.at(-1);
    const isStep = call![0] === 'forward' || call![0] === 'backward';
    if (isStep && last?.[0] === call![0])
      calls[calls.length - 1] = [call![0], (last[1] as number) + (call![1] as number)];
    else calls.push(call!);
  }
  return { start: entries[first]!.list, calls };
}

/** The items that the calls put into the list. */
export const addedItems = (calls: Call[]): unknown[] =>
  calls.filter(([method]) => /^(insert|append|replace)/.test(method)).map(([, item]) => item);

export function callCode([method, value]: Call): string {
  const implied = value === undefined || (value === 1 && method.endsWith('ward'));
  return `list = list.${method}(${implied ? '' : literal(value)});`;
}
