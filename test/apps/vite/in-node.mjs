// Runs on the machine's own Node, with no bundler and no DOM.
import assert from 'node:assert/strict';
import { CList } from '@clist/core';
import { caesar } from '@clist/core/lessons';
import { CListRing } from '@clist/react';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';

const doubled = CList.of(1, 2)
  .cycle()
  .map((n) => n * 2);
assert.deepEqual(doubled.take(3).toArray(), [2, 4, 2]);
assert.equal([...caesar().steps()].at(-1).stats.output, 'Khoor, Zruog!');

console.error = assert.fail;
assert.match(renderToString(createElement(CListRing, { list: CList.of('a') })), /data-head/);
