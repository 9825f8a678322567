/* The whole run is known before any of it is drawn, so each node can have one place for good. */
import { reachable, replay } from '../heap.js';
import { LIMITS } from '../limits.js';
import { isNode, linkOf, NEXT, walk } from '../nodes.js';
import type { Recording } from '../recording.js';

export interface Seating {
  /** Every object that is ever a node. */
  nodes: Set<number>;
  /** Those that are drawn, clockwise. */
  order: number[];
  /** The last step at which the program can get at each. */
  lastSeen: Map<number, number>;
  lastStep: number;
}

/** Seats the rest of a chain, each right after the nearest node before it that has a seat. */
function seat(order: number[], chain: number[], closed: boolean) {
  const first = chain.findIndex((id) => order.includes(id));
  // The oldest node, which is most often the head, goes first.
  const oldest = closed ? chain.indexOf(Math.min(...chain)) : 0;
  if (first < 0) return void order.push(...chain.slice(oldest), ...chain.slice(0, oldest));
  if (!closed) order.splice(order.indexOf(chain[first]!), 0, ...chain.slice(0, first));
  const rest = closed ? [...chain.slice(first), ...chain.slice(0, first)] : chain.slice(first);
  rest.forEach((id, at) => {
    if (!order.includes(id)) order.splice(order.indexOf(rest[at - 1]!) + 1, 0, id);
  });
}

/** A node is seated between the neighbours that it has when it is first on a closed ring. */
export function seatNodes(recording: Recording): Seating {
  const nodes = new Set<number>();
  const lastSeen = new Map<number, number>();
  const order: number[] = [];
  let last;
  for (const moment of replay(recording)) {
    const { step, heap, index } = (last = moment);
    for (const id of reachable(moment)) lastSeen.set(id, index);
    for (const [id, shape] of step.shapes) if (isNode(shape)) nodes.add(id);
    for (const [id] of order.length < nodes.size && order.length < LIMITS.objects
      ? step.shapes
      : []) {
      const { path, end } = walk(id, heap);
      const ring = typeof end === 'number' ? path.slice(path.indexOf(end)) : [];
      // Many a new node starts as a ring of its own, which says nothing of where it will go.
      if (ring.length > (order.length ? 1 : 0)) seat(order, ring, true);
    }
  }

  // The others follow their links as those were left, from the nodes that nothing leads to.
  const shown = new Set([...nodes].slice(0, LIMITS.nodes));
  const targets = new Set([...shown].map((id) => linkOf(last!.heap.get(id), NEXT)));
  for (const id of [...shown].sort((a, b) => +targets.has(a) - +targets.has(b))) {
    if (order.includes(id)) continue;
    const before = order.filter((other) => linkOf(last!.heap.get(other), NEXT) === id).slice(0, 1);
    seat(order, [...before, ...walk(id, last!.heap).path], false);
  }
  return {
    nodes,
    order: order.filter((id) => shown.has(id)),
    lastSeen,
    lastStep: recording.steps.length - 1,
  };
}
