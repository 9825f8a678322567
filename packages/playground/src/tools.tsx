import type { CList } from '@clist/core';
import { readItems } from '@clist/lab';
import { useState } from 'react';
import type { Call } from './history.js';
import { count } from './numbers.js';

interface ToolProps {
  list: CList<unknown>;
  onCall: (call: Call) => void;
}

/** The whole number in a field, if it is within bounds. */
export function wholeNumber(text: string, least: number, most: number): number | undefined {
  const value = Number(text);
  return text.trim() && Number.isInteger(value) && value >= least && value <= most
    ? value
    : undefined;
}

export function MoveTools({ list, onCall }: ToolProps) {
  const [text, setText] = useState('2');
  const steps = list.size ? wholeNumber(text, -1e9, 1e9) : undefined;
  const ptr = wholeNumber(text, 1, list.size);
  const button = (method: 'forward' | 'backward' | 'moveTo', value?: number) => (
    <button type="button" disabled={value === undefined} onClick={() => onCall([method, value!])}>
      {method}(n)
    </button>
  );
  return (
    <fieldset>
      <legend>Move the pointer</legend>
      <div className="row">
        <label>
          n <input type="number" value={text} onChange={(event) => setText(event.target.value)} />
        </label>
        {button('forward', steps)}
        {button('backward', steps)}
        {button('moveTo', ptr)}
      </div>
      {list.size > 0 && ptr === undefined && (
        <p className="problem" role="status">
          {steps === undefined
            ? 'n must be a whole number, up to a billion.'
            : `moveTo takes a position from 1 to ${count(list.size)}.`}
        </p>
      )}
    </fieldset>
  );
}

const EDITS = {
  insert: 'In front of the head, as the new head',
  insertBefore: 'Right before the head, which stays',
  insertAfter: 'Right after the head, which stays',
  append: 'At the end of the original list',
  replace: 'In place of the head',
} as const;

/** The number that a text is, as the item field would read it. */
function numberIn(text: string): number | undefined {
  const reading = readItems(text);
  const item = 'list' in reading && reading.list.size === 1 && !reading.note && reading.list.head;
  return typeof item === 'number' ? item : undefined;
}

export function EditTools({ list, onCall }: ToolProps) {
  const [text, setText] = useState('x');
  const item = (typeof list.head === 'string' ? undefined : numberIn(text.trim())) ?? text.trim();
  return (
    <fieldset>
      <legend>Edit at the head</legend>
      <div className="row">
        <label>
          item <input dir="auto" value={text} onChange={(event) => setText(event.target.value)} />
        </label>
        {(Object.keys(EDITS) as (keyof typeof EDITS)[]).map((method) => (
          <button
            key={method}
            type="button"
            title={EDITS[method]}
            disabled={item === '' || (method === 'replace' && !list.size)}
            onClick={() => onCall([method, item])}
          >
            {method}
          </button>
        ))}
        <button
          type="button"
          title="Drop the head"
          disabled={!list.size}
          onClick={() => onCall(['remove'])}
        >
          remove
        </button>
        <button
          type="button"
          title="Reverse the original list"
          disabled={list.size < 2}
          onClick={() => onCall(['reverse'])}
        >
          reverse
        </button>
      </div>
    </fieldset>
  );
}
