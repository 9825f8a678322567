/** The nodes that an exercise supplies. Courses differ in what they call a node's value. */
export class Node {
  value: unknown;
  next: Node | null;

  constructor(value?: unknown, next: Node | null = null) {
    this.value = value;
    this.next = next;
  }

  static {
    const alias = {
      configurable: true,
      get(this: Node) {
        return this.value;
      },
      set(this: Node, value: unknown) {
        this.value = value;
      },
    };
    Object.defineProperties(this.prototype, { val: alias, data: alias });
  }
}

export function ring(...values: unknown[]): Node | null {
  const nodes = values.map((value) => new Node(value));
  nodes.forEach((node, at) => (node.next = nodes[(at + 1) % nodes.length]!));
  return nodes[0] ?? null;
}
