import { read, sizeOf, type Tree } from './tree.js';

/**
 * A list's items as deep comparisons see them. Those read own properties only, and equal lists can
 * have trees of different shapes, so this offers a flat copy, made when someone first looks.
 */
export class Contents {
  readonly #tree: Tree<unknown>;
  #items: unknown[] | undefined;

  // A proxy would be quicker to make, but `structuredClone` refuses any value that holds one.
  constructor(tree: Tree<unknown>) {
    this.#tree = tree;
    Object.defineProperty(this, 'items', ITEMS);
  }

  static itemsOf(contents: Contents): unknown[] {
    return (contents.#items ??= read(contents.#tree, 0, sizeOf(contents.#tree)));
  }
}

// One getter for all keeps them of one shape for the engine.
const ITEMS = {
  enumerable: true,
  get(this: Contents) {
    return Contents.itemsOf(this);
  },
};
