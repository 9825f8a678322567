// Each `ts` or `tsx` block in the docs must type-check alone. A line `code; // → value` is also run.
import { spawnSync } from 'node:child_process';
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, parse, resolve } from 'node:path';
import { expect, test } from 'vitest';

const pages = globSync([
  'README.md',
  'docs/*.md',
  'packages/*/README.md',
  'packages/react/stories/*.mdx',
]);
const folder = resolve('.vitest/docs');
const STATED = /^(.+); \/\/ → (.+)$/gm;

const examples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code], at) => ({
    name: `${page.replace(/\W/g, '-')}-${at + 1}`,
    code,
  })),
);
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

test('every example type-checks', () => {
  for (const { name, code } of examples)
    writeFileSync(`${folder}/${name}.tsx`, `${code}\nexport {};`);
  writeFileSync(
    `${folder}/tsconfig.json`,
    JSON.stringify({
      extends: '../../tsconfig.json',
      include: ['*.tsx', '../../packages/*/src/**/*.d.ts'],
    }),
  );
  const { stdout, status } = spawnSync(`tsc --project "${folder}"`, {
    shell: true,
    encoding: 'utf8',
  });
  expect({ stdout, status }).toEqual({ stdout: '', status: 0 });
  expect(examples.length).toBeGreaterThan(10);
});

test.each(examples.filter(({ code }) => code.includes('// →')))(
  '$name has the values that it states',
  async ({ name, code }) => {
    const file = `${folder}/${name}.run.ts`;
    writeFileSync(
      file,
      `export const pairs: any[] = [];\n${code.replace(STATED, 'pairs.push([$1, $2]);')}`,
    );
    const { pairs } = await import(file);
    expect(pairs).toHaveLength(code.split('// →').length - 1);
    expect(pairs.map(([actual]) => actual)).toEqual(pairs.map(([, stated]) => stated));
  },
);

test('the Storybook shows every page of the manual', () => {
  const names = (pattern) =>
    globSync(pattern)
      .map((file) => parse(file).name)
      .sort();
  expect(names('packages/playground/stories/manual/*.mdx')).toEqual(names('docs/*.md'));
});

test.each(pages.filter((page) => page.endsWith('.md')))('the links of %s lead to files', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(resolve(dirname(page), target)))).toEqual([]);
});
