import { plural } from '../display.js';
import { askLastRead } from './questions.js';
import type { LinkedRingState } from './state.js';

/** The function of the listing that does a walk. */
export const walkerFor = (count: number | undefined) => (count ? 'walk' : 'walkOneLap');

/** The steps that read `count` values, or else one lap, of a ring that has a node. */
export function* walk(ring: LinkedRingState, count: number | undefined) {
  const inWalker = (piece: string) => `function ${walkerFor(count)}( … ${piece}`;
  let node = ring.head!;
  ring.walked.push(node.value);
  const start = `A walk of ${count ? plural(count, 'value') : 'one lap'} starts at the head, and reads ${node.name}.`;
  yield ring.step(inWalker('visit('), start, undefined, askLastRead(ring, count));
  for (let read = 1; read < (count ?? ring.size); read++) {
    node = node.next!;
    ring.hold(node);
    ring.walked.push(node.value);
    yield ring.step(
      inWalker('node = node.next'),
      node === ring.head
        ? `The tail's link leads back to the head, ${node.name}. A walk of one lap would stop here, but this one is counting, and reads it again.`
        : `The link leads on to ${node.name}. A node knows only the one after it.`,
    );
  }
  ring.hold(ring.head);
  yield ring.step(
    count ? 'i < count' : 'node !== head',
    count
      ? `The walk has read ${plural(count, 'value')}, so it stops. It changed no link, and the head is still ${ring.head!.name}.`
      : "The tail's link leads back to the head, so the lap is over. No link is null: coming back is the sign to stop.",
  );
}
