import { CList } from '../../index.js';
import { asker } from '../asker.js';
import { byPtr, latest, nameOf } from '../display.js';
import type { LessonItem } from '../input.js';
import type { Question, Step } from '../lesson.js';
import { lineOf } from './code.js';

/** A node of a linked ring. `name` is its value as a caption says it. */
export interface Node {
  value: LessonItem;
  name: string;
  next?: Node;
}

/** The nodes of one run of `linkedRing`, and where they are drawn. */
export class LinkedRingState {
  head?: Node;
  tail?: Node;
  readonly popped: LessonItem[] = [];
  readonly walked: LessonItem[] = [];
  readonly ask = asker();
  // In the order drawn, which between operations is the order of the links from the head.
  #nodes: Node[] = [];
  // Steps share these until a node or a link changes. The list's pointer is on the node in hand.
  #ptrs = new Map<Node | undefined, number>();
  #list = CList.of<LessonItem>();
  #links: Record<number, number | null> = {};

  get size(): number {
    return this.#nodes.length;
  }

  /** The node that is `offset` links from the head. It holds between operations. */
  at(offset: number): Node {
    return this.#nodes.at(offset % this.size)!;
  }

  /** How many links from the head the first node with `value` is, or −1. */
  offsetOf(value: LessonItem): number {
    return this.#nodes.findIndex((node) => node.value === value);
  }

  /** Draws a new node, after another or else first. */
  add(value: LessonItem, after?: Node): Node {
    const node = { value, name: nameOf(value) };
    this.#draw(this.#nodes.toSpliced(this.#ptrs.get(after) ?? 0, 0, node), after ?? this.head);
    return node;
  }

  drop(node: Node): void {
    const others = this.#nodes.filter((other) => other !== node);
    this.#draw(others, this.head);
  }

  link(from: Node, to: Node): void {
    from.next = to;
    this.#links = { ...this.#links, [this.#ptrs.get(from)!]: this.#ptrs.get(to)! };
  }

  /** Moves the big arrow. To the next node it goes forward, as the link does. */
  hold(node: Node | undefined): void {
    const ptr = this.#ptrs.get(node);
    if (ptr === undefined) return;
    const next = this.#list.forward();
    this.#list = next.ptr === ptr && this.size > 1 ? next : this.#list.moveTo(ptr);
  }

  step(piece: string, caption: string, marked?: Node, question?: Question): Step<LessonItem> {
    const { head, tail } = this;
    const ptrOf = (node: Node) => this.#ptrs.get(node)!;
    return {
      list: this.#list,
      caption,
      question,
      line: lineOf(piece),
      center: this.size ? '' : undefined,
      links: this.#links,
      pointers: { ...(head && { head: ptrOf(head) }), ...(tail && { tail: ptrOf(tail) }) },
      marks: marked && { [ptrOf(marked)]: 'active' },
      rows: { popped: latest(this.popped), walked: latest(this.walked) },
      stats: { nodes: this.size },
    };
  }

  #draw(nodes: Node[], inHand: Node | undefined): void {
    this.#nodes = nodes;
    this.#ptrs = new Map(nodes.map((node, index) => [node, index + 1]));
    this.#links = byPtr(nodes.map(({ next }) => this.#ptrs.get(next) ?? null));
    this.#list = CList.from(nodes.map((node) => node.value));
    if (inHand) this.#list = this.#list.moveTo(this.#ptrs.get(inHand)!);
  }
}
