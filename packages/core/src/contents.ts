import { read, sizeOf, type Tree } from './tree.js';

/**
 * A list's items as deep comparisons see them. Those read own properties only, and equal lists can
 * have trees of different shapes, so this offers a flat copy, made when someone first looks.
 */
export class Contents {
  items: unknown[] | undefined;
  readonly #tree: Tree<unknown>;

  private constructor(tree: Tree<unknown>) {
    this.#tree = tree;
  }

  // A getter of its own would do as well as a proxy, but defining one takes as long as an edit.
  static of(tree: Tree<unknown>): Contents {
    return new Proxy(new Contents(tree), onDemand);
  }

  static fill(contents: Contents, key: PropertyKey): Contents {
    if (key === 'items') contents.items ??= read(contents.#tree, 0, sizeOf(contents.#tree));
    return contents;
  }
}

const onDemand: ProxyHandler<Contents> = {
  get: (contents, key) => Reflect.get(Contents.fill(contents, key), key) as unknown,
  getOwnPropertyDescriptor: (contents, key) =>
    Reflect.getOwnPropertyDescriptor(Contents.fill(contents, key), key),
};
