// The cost bounds rest on the shape of the tree, which the public API shows only as time and
// memory. So this one file looks inside.
import { expect, test } from 'vitest';
import { edit, sizeOf } from '../src/tree.js';
import { seeded } from './random.js';

const insert = (leaf, at) => leaf.toSpliced(at, 0, 0);
const remove = (leaf, at) => leaf.toSpliced(at, 1);
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)];
const depthsOf = (node) =>
  node.children ? node.children.flatMap(depthsOf).map((d) => d + 1) : [0];

function expectBalanced(tree) {
  const [root, ...widths] = nodesOf(tree).map((node) => (node.children ?? node).length);
  expect(root).toBeLessThanOrEqual(64);
  expect(widths.filter((width) => width < 16 || width > 64)).toEqual([]);
  expect(new Set(depthsOf(tree)).size).toBe(1);
}

test('nodes split as the tree grows, and merge until one leaf is left', () => {
  const random = seeded(1);
  let tree = [];
  for (let size = 0; size < 160_000; size++) {
    tree = edit(tree, random(size + 1), insert);
    if (size % 997 === 0) expectBalanced(tree);
  }
  for (let size = 160_000; size > 1; size--) {
    tree = edit(tree, random(size), remove);
    if (size % 997 === 0) expectBalanced(tree);
  }
  expect(tree).toEqual([0]);
});

test('two first edits of one flat list share all but their paths', () => {
  const flat = new Array(100_000).fill(0);
  const first = new Set(nodesOf(edit(flat, 5, remove)));
  const second = edit(flat, 99_000, insert);
  expect(sizeOf(second)).toBe(100_001);
  expect(nodesOf(second).filter((node) => !first.has(node)).length).toBeLessThanOrEqual(12);
});
