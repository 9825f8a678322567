import { stripTypeScriptTypes } from 'node:module';
import { runInNewContext } from 'node:vm';
import { CList } from '@clist/core';
import { readItems } from '@clist/lab';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { update } from '../../src/history.ts';
import { fromHash, toHash } from '../../src/link.ts';
import { program } from '../../src/program.ts';
import { listText } from '../../src/write.ts';

const holds = (...args) => fc.assert(fc.property(...args), { seed: 2, numRuns: 200 });
const item = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.integer(),
  fc.constantFrom('\ud83d', '\ufffd', '\0', '\u2028', '1', ' a', null, { from: 1, to: 9 }, [1]),
);
const run = fc
  .tuple(fc.integer(), fc.nat(20), fc.integer({ min: -3, max: 3 }))
  .map(([from, length, step]) => Array.from({ length }, (_, i) => from + i * step));
const anyList = fc
  .tuple(fc.array(fc.oneof(fc.array(item), run), { maxLength: 3 }), fc.nat())
  .map(([parts, steps]) => CList.from(parts.flat()).forward(steps));

describe('a link', () => {
  test('restores any items and pointer, and needs no escaping', async () => {
    await holds(anyList, (list) => {
      expect(toHash(list)).toMatch(/^#list=[\w-]+$/);
      expect(fromHash(toHash(list)).list.toJSON()).toEqual(list.toJSON());
    });
  });

  test('of version 1 opens', () => {
    const stored =
      '#list=eyJ2IjoxLCJwdHIiOjIsInBhcnRzIjpbWyJBZGEiLCLkuInmnIgiXSx7ImZyb20iOjIsInRvIjo2LCJzdGVwIjoyfV19';
    expect(fromHash(stored).list.toJSON()).toEqual({ items: ['Ada', '三月', 2, 4, 6], ptr: 2 });
  });

  test('to an edited million is short', () => {
    expect(toHash(CList.fromRange(1, 1e6).forward(500).insert('x')).length).toBeLessThan(200);
  });

  const link = (value) => `#list=${btoa(JSON.stringify(value))}`;
  test.each([
    [toHash(CList.from('abc')).slice(0, -5), 'damaged'],
    ['#list=%%', 'damaged'],
    [link({ v: 1, ptr: 9, parts: [['a']] }), 'damaged'],
    [link({ v: 2 }), 'newer'],
    [link({ v: 1, ptr: 1, parts: [{ from: 1, to: 1e9, step: 1 }] }), 'too many'],
  ])('that is %s says "%s"', (hash, reason) => {
    expect(fromHash(hash).problem).toContain(reason);
  });
});

test('the text written for a list reads back as its items', async () => {
  await holds(anyList, (list) => {
    expect(readItems(listText(list)).list.toOriginal()).toEqual(list.toOriginal());
  });
});

test('the program reproduces whatever was done', async () => {
  const call = fc.oneof(
    fc.tuple(fc.constantFrom('forward', 'forward', 'backward'), fc.integer({ min: -3, max: 9 })),
    fc.tuple(fc.constantFrom('insert', 'insertBefore', 'insertAfter', 'append', 'replace'), item),
    fc.tuple(fc.constantFrom('reset', 'remove', 'reverse')),
  );
  const action = fc.oneof(
    { weight: 6, arbitrary: fc.record({ type: fc.constant('call'), call }) },
    fc.record({ type: fc.constantFrom('undo', 'redo') }),
    fc.record({ type: fc.constant('start'), list: anyList }),
  );
  await holds(anyList, fc.array(action), anyList, (first, actions, other) => {
    const history = actions.reduce(update, { entries: [{ list: first }], at: 0 });
    const code = program(history, { take: 3, other: { list: other, equal: false } });
    const script = stripTypeScriptTypes(code.replace(/^import.*/, ''));
    expect(runInNewContext(`${script}\nJSON.stringify([list, other])`, { CList })).toBe(
      JSON.stringify([history.entries[history.at].list, other]),
    );
  });
});

test('a list is never written with a curly quote first, which an element refuses', () => {
  expect(listText(CList.of('‘tis', 'x'))).toBe('["‘tis","x"]');
});
