import type { Question } from '../lesson.js';
import type { LinkedRingState, Node } from './state.js';

/** Before the node at `offset` from the head is taken out. */
export function askWhoseLink(
  ring: LinkedRingState,
  topic: 'pop' | 'delete',
  offset: number,
): Question | undefined {
  if (offset < 0 || ring.size < 3) return undefined;
  const nameAt = (places: number) => ring.at(offset + places).name;
  return ring.ask(topic, () => ({
    prompt: `${topic} is to take out ${nameAt(0)}. Which node's link must change?`,
    right: nameAt(-1),
    ofItems: true,
    wrong: [0, 1, -2].map(nameAt),
    why: 'Only the node before it links to it, so that link must skip it.',
  }));
}

/** Before `added` is linked in after `at`. */
export function askWhichFirst(ring: LinkedRingState, at: Node, added: Node): Question | undefined {
  if (at.next === at) return undefined;
  return ring.ask('order', () => ({
    prompt: `${added.name} is to go after ${at.name}. With no spare variable, which link must be set first?`,
    right: `${added.name} → ${at.next!.name}`,
    wrong: [`${at.name} → ${added.name}`, `${added.name} → ${at.name}`],
    why: `The link from ${at.name} is what tells where ${added.name} must lead, so it is copied before it is changed.`,
  }));
}

/** Before a walk of `count` values that passes the tail. */
export function askLastRead(ring: LinkedRingState, count = 0): Question | undefined {
  if (count <= ring.size) return undefined;
  return ring.ask('walk', () => ({
    prompt: `A walk is to read ${count} values from the head. Which will it read last?`,
    right: ring.at(count - 1).name,
    ofItems: true,
    wrong: [-1, count, count - 2].map((offset) => ring.at(offset).name),
    why: `It reads the head and then follows ${count - 1} links, round a ring of ${ring.size}.`,
  }));
}
