// Fails if an import costs more than its budget, or brings along code that it should not.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { bundle } from './bundle.ts';
import { printTable } from './report.ts';

const STATE_ALONE = /motion|lessons|\/text\/|view/;
const OTHER_PARTS = /parts\/(original|rotation|tags|sectors|lines|labels|legend|center|links|pin)/;

const IMPORTS = [
  { names: 'CList', from: '@clist/core', budget: 4200, without: /lessons/ },
  { names: 'useCList', from: '@clist/react', budget: 7500, without: STATE_ALONE },
  { names: 'useCList, useAutoplay', from: '@clist/react', without: STATE_ALONE },
  {
    names: 'Picture, Items, Pointer',
    from: '@clist/react/ring',
    budget: 23_500,
    without: new RegExp(`${OTHER_PARTS.source}|/input/|/choice/|use-clist`),
  },
  {
    names: 'Root, Items, Pointer',
    from: '@clist/react/ring',
    budget: 30_500,
    without: OTHER_PARTS,
  },
  {
    names: 'CListRing, useCList',
    from: '@clist/react',
    budget: 40_000,
    without: /lessons|player|strip|wheel|sector|connector|parts\/pin/,
  },
  { names: 'CListWheel', from: '@clist/react', without: /lessons|player|strip|band/ },
  { names: 'CListPlayer', from: '@clist/react', without: /lessons/ },
  { names: 'CListLesson', from: '@clist/lab', without: /trace|codemirror/ },
  { names: 'josephus', from: '@clist/core/lessons', without: /zipper/ },
];

const rows = [];
for (const { names, from, budget, without } of IMPORTS) {
  const source = `export { ${names} } from '${from}';`;
  const { code, modules } = await bundle('size.js', { source, external: /^react($|\/)/ });
  const bytes = gzipSync(code, { level: 9 }).length;
  rows.push([`\`${names}\``, (bytes / 1000).toFixed(2), budget ? `${budget / 1000}` : '–']);

  const stowaways = Object.keys(modules).filter(
    (id) => modules[id]!.renderedLength > 0 && without.test(id.replace(process.cwd(), '')),
  );
  if (stowaways.length) console.error(`${names} brings ${stowaways.join(', ')}`);
  const tooLarge = budget !== undefined && bytes > budget;
  if (tooLarge) console.error(`${names} is ${bytes} bytes, over its budget of ${budget}`);
  if (stowaways.length || tooLarge) process.exitCode = 1;
}

const SCRIPTS = [{ name: 'clist.js', budget: 131_000 }, { name: 'clist-lab.js' }];
for (const { name, budget } of SCRIPTS) {
  const bytes = gzipSync(readFileSync(`packages/elements/dist/${name}`), { level: 9 }).length;
  rows.push([`\`${name}\``, (bytes / 1000).toFixed(2), budget ? `${budget / 1000}` : '–']);
  if (budget === undefined || bytes <= budget) continue;
  console.error(`${name} is ${bytes} bytes, over its budget of ${budget}`);
  process.exitCode = 1;
}
printTable(['Import', 'kB, minified and gzipped', 'Budget'], rows);
