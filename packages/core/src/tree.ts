/*
 * A persistent sequence: a counted B-tree.
 *
 * A leaf is an array of items. A branch holds its children and their running item counts, so a
 * position is found without visiting siblings. All leaves are equally deep, and every node but the
 * root is MIN to MAX wide. An edit copies one path from the root to a leaf and shares the rest.
 *
 * A sequence that was never edited is a single leaf of any length, the fastest thing to read.
 */

const MAX = 64;
// New nodes get room to grow. Siblings then stay alike in size, which `slotOf` counts on.
const FILL = MAX * 0.75;
// Well under half of MAX, so that edits back and forth do not split and merge the same node.
const MIN = MAX / 4;

type Leaf<T> = readonly T[];

interface Branch<T> {
  readonly children: readonly Tree<T>[];
  /** `ends[i]` counts the items in children 0 to i. */
  readonly ends: readonly number[];
}

export type Tree<T> = Leaf<T> | Branch<T>;

/** A tree with one leaf at hand, which holds the items from `start` up to `end`. */
export interface Cursor<T> {
  readonly tree: Tree<T>;
  readonly size: number;
  readonly leaf: Leaf<T>;
  readonly start: number;
  readonly end: number;
}

const isLeaf = Array.isArray as <T>(node: Tree<T>) => node is Leaf<T>;

const widthOf = <T>(node: Tree<T>) => (isLeaf(node) ? node : node.children).length;

export const sizeOf = <T>(node: Tree<T>): number =>
  isLeaf(node) ? node.length : node.ends[node.ends.length - 1]!;

function branch<T>(children: readonly Tree<T>[]): Branch<T> {
  let total = 0;
  return { children, ends: children.map((child) => (total += sizeOf(child))) };
}

/** The child that holds `index`. Siblings are of similar size, so a guess lands close. */
function slotOf(ends: readonly number[], index: number): number {
  const last = ends.length - 1;
  let slot = ((index * ends.length) / (ends[last]! + 1)) | 0;
  while (slot < last && ends[slot]! <= index) slot++;
  while (slot > 0 && ends[slot - 1]! > index) slot--;
  return slot;
}

/** A cursor on the leaf that holds `index`. */
export function locate<T>(tree: Tree<T>, index: number): Cursor<T> {
  let node = tree;
  let start = 0;
  while (!isLeaf(node)) {
    const slot = slotOf(node.ends, index - start);
    if (slot > 0) start += node.ends[slot - 1]!;
    node = node.children[slot]!;
  }
  return { tree, size: sizeOf(tree), leaf: node, start, end: start + node.length };
}

export const holds = (cursor: Cursor<unknown>, index: number): boolean =>
  index >= cursor.start && index < cursor.end;

/** Cuts a node into the fewest even parts that are each at most FILL wide. */
function split<T>(node: Tree<T>): Tree<T>[] {
  const width = widthOf(node);
  const count = Math.ceil(width / FILL);
  const parts: Tree<T>[] = [];
  for (let part = 0; part < count; part++) {
    const from = Math.floor((part * width) / count);
    const to = Math.floor(((part + 1) * width) / count);
    parts.push(isLeaf(node) ? node.slice(from, to) : branch(node.children.slice(from, to)));
  }
  return parts;
}

/** Joins two siblings, which are both leaves or both branches. */
function merge<T>(left: Tree<T>, right: Tree<T>): Tree<T> {
  return isLeaf(left)
    ? left.concat(right as Leaf<T>)
    : branch(left.children.concat((right as Branch<T>).children));
}

/** Adds levels above a root that is too wide, or drops a level that has one child. */
function asRoot<T>(node: Tree<T>): Tree<T> {
  while (widthOf(node) > MAX) node = branch(split(node));
  return !isLeaf(node) && node.children.length === 1 ? node.children[0]! : node;
}

/** Makes the new version of a leaf, given the position of the edit within it. */
export type Change<T> = (leaf: Leaf<T>, at: number) => Leaf<T>;

/** Copies the path to `index`. The node returned may be too wide or too narrow: its parent mends it. */
function editPath<T>(node: Tree<T>, index: number, change: Change<T>): Tree<T> {
  if (isLeaf(node)) return change(node, index);

  const slot = slotOf(node.ends, index);
  const start = slot > 0 ? node.ends[slot - 1]! : 0;
  const child = editPath(node.children[slot]!, index - start, change);
  const children = node.children.slice();
  children[slot] = child;

  const width = widthOf(child);
  if (width > MAX) return branch(children.toSpliced(slot, 1, ...split(child)));
  if (width < MIN) {
    const left = Math.max(slot - 1, 0);
    const merged = merge(children[left]!, children[left + 1]!);
    return branch(children.toSpliced(left, 2, ...split(merged)));
  }

  const growth = start + sizeOf(child) - node.ends[slot]!;
  if (growth === 0) return { children, ends: node.ends };
  const ends = node.ends.slice();
  for (let i = slot; i < ends.length; i++) ends[i]! += growth;
  return { children, ends };
}

// Every version of an unedited list shares one long leaf. Remembering the tree made from it means
// that only the first of them to be edited pays for that.
const grown = new WeakMap<Leaf<unknown>, Tree<unknown>>();

/** A new tree in which `change` has replaced the leaf at `index`, from 0 to the size inclusive. */
export function edit<T>(tree: Tree<T>, index: number, change: Change<T>): Tree<T> {
  if (isLeaf(tree) && tree.length > MAX) {
    if (!grown.has(tree)) grown.set(tree, asRoot(tree));
    tree = grown.get(tree) as Tree<T>;
  }
  return asRoot(editPath(tree, index, change));
}

export const withItem = <T>(tree: Tree<T>, index: number, item: T): Tree<T> =>
  edit(tree, index, (leaf, at) => leaf.with(at, item));

export const withNewItem = <T>(tree: Tree<T>, index: number, item: T): Tree<T> =>
  edit(tree, index, (leaf, at) => leaf.toSpliced(at, 0, item));

export const withoutItem = <T>(tree: Tree<T>, index: number): Tree<T> =>
  edit(tree, index, (leaf, at) => leaf.toSpliced(at, 1));

/** `count` items from `index` on, going round as often as needed. The tree must not be empty. */
export function read<T>(tree: Tree<T>, index: number, count: number): T[] {
  const items = new Array<T>(count);
  for (let done = 0; done < count;) {
    const { leaf, start, end, size } = locate(tree, index);
    const stop = Math.min(leaf.length, index - start + count - done);
    for (let at = index - start; at < stop; at++) items[done++] = leaf[at]!;
    index = end % size;
  }
  return items;
}
