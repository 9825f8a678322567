// Each of the Storybook's examples does what its title says, in every language.
import { describe, expect, test } from 'vitest';
import { BUGS, CORRECT, MEMORY_FAULTS } from '../../packages/playground/src/lab/examples/index.ts';
import { openForFile, serveBuilt } from './built-site.ts';

const site = await serveBuilt('test/engines/languages-page.ts');
const { call } = await openForFile(site.url);

// Through every branch of the menu: add, turn, remove until it is empty and once more, add, quit.
const stdin = '1\n40\n3\n2\n2\n2\n2\n2\n1\n50\n0\n';
const run = ({ starters }, language) => call('run', starters[language], { language, stdin });

const FAULTS = {
  'Use after free': /gone->next, but node 20 was freed/,
  'Freed twice': /frees node 20 again/,
  'A lost node': /20.*lost/,
  'A link that was never set': /never given a value/,
  'A block that is too small': /has only 4 bytes/,
};

describe.each(['javascript', 'python', 'c', 'cpp'])('in %s', (language) => {
  test.each(CORRECT)('$title draws a ring, and is never red', async (example) => {
    const { error, waiting, red, rings, printed } = await run(example, language);
    expect({ error, waiting, red }).toEqual({ error: undefined, waiting: undefined, red: [] });
    expect(rings.some((ring) => ring.split(' ').length > 3)).toBe(true);
    if (!example.title.includes('menu')) return;
    expect(printed.match(/(?<=Removed )\d+|empty/g)).toEqual(['20', '30', '40', '10', 'empty']);
  });

  test('the bug in prepend is red, and the walk is stopped', async () => {
    expect((await run(BUGS[0], language)).red).not.toEqual([]);
    expect((await run(BUGS[1], language)).error.message).toMatch(/steps|never/);
  });
});

describe.each(['c', 'cpp'])('in %s', (language) => {
  test.each(MEMORY_FAULTS)('$title is named', async (example) => {
    const { error, captions } = await run(example, language);
    expect(error?.message ?? captions.join('\n')).toMatch(FAULTS[example.title]);
  });
});
