// The exercises in C and C++, in Chromium: right answers, wrong ones, the starters, and a teacher's own.
import { describe, expect, test } from 'vitest';
import { openForFile, serveBuilt } from './built-site.ts';
import { queues, shared, wrong } from './c-solutions.ts';

const { call } = await openForFile((await serveBuilt('test/engines/languages-page.ts')).url);

const longest = {
  title: 'The longest name',
  task: 'Return the longest name that has at least so many letters, or null.',
  name: 'longest',
  starter: 'function longest(head, least) {}',
  cases: [
    {
      args: [{ ring: ['Al', 'Zoë "Z"', 'Bo'] }, 2.5],
      expect: { value: 'Zoë "Z"' },
      keepsRing: true,
    },
    { args: [{ ring: ['Al'] }, 3], expect: { value: null } },
  ],
};
const LONGEST = {
  c: `const char *best = NULL;
  struct Node *at = head;
  do if (__builtin_strlen(at->value) >= least) best = at->value; while ((at = at->next) != head);
  return best;`,
  cpp: `std::string best;
  Node *at = head;
  do if (at->value.size() >= least) best = at->value; while ((at = at->next) != head);
  return best;`,
};

describe.each(['c', 'cpp'])('%s', (language) => {
  const answers = Object.entries({ ...shared, circularQueue: queues[language] });

  test.each(answers)('a right %s passes', async (name, code) => {
    expect(await call('judge', name, code, language)).toMatchObject({ passed: true });
  });

  test.each(answers)('the starter of %s compiles, and fails a case', async (name) => {
    const { starter } = await call('exerciseIn', name, language);
    const { passed, message } = await call('judge', name, starter, language);
    expect([passed, message]).toEqual([false, expect.stringMatching(/nothing, and should/)]);
  });

  test.each(Object.entries(wrong))('%s fails', async (_, [name, code, verdict]) => {
    const { passed, message } = await call('judge', name, code, language);
    expect([passed, message]).toEqual([false, expect.stringMatching(verdict)]);
  });

  test("a teacher's own exercise gets a starter with the types of its cases", async () => {
    const { starter } = await call('exerciseIn', longest, language);
    const code = starter.replace('{\n  \n}', `{\n  ${LONGEST[language]}\n}`);
    expect(await call('judge', longest, code, language)).toMatchObject({ passed: true });
  });
});
