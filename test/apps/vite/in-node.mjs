// Runs on the machine's own Node, with no bundler and no DOM.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { CList } from '@clist/core';
import { caesar } from '@clist/core/lessons';
import { trace } from '@clist/lab';
import { CListRing } from '@clist/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const doubled = CList.of(1, 2)
  .cycle()
  .map((n) => n * 2);
assert.deepEqual(doubled.take(3).toArray(), [2, 4, 2]);
assert.equal([...caesar().steps()].at(-1).stats.output, 'Khoor, Zruog!');

assert.deepEqual((await trace('console.log(1 + 1)')).output, ['2']);

console.error = assert.fail;
assert.match(renderToString(createElement(CListRing, { list: CList.of('a') })), /data-head/);

// The CommonJS build has a CList class of its own, and each build takes the other's lists.
const require = createRequire(import.meta.url);
const required = require('@clist/core').CList.of('b', 'a').forward();
assert.equal(required instanceof CList, false);
assert.equal(CList.of('b', 'a').offsetTo(required), 1);
for (const [Ring, list] of [
  [CListRing, required],
  [require('@clist/react').CListRing, CList.of('b', 'a').forward()],
]) {
  const own = renderToString(createElement(CListRing, { list: CList.of('b', 'a').forward() }));
  assert.equal(renderToString(createElement(Ring, { list })), own);
}
assert.notDeepEqual(required, required.forward());
