import { idIn, type Heap } from '../heap.js';
import type { Named } from '../names.js';
import { labelOf, nodeName, walk } from '../nodes.js';
import type { Health } from './health.js';

const [HEAD, TAIL] = [/^_?(head|first|front)$/i, /^_?(tail|last|rear)$/i];

/**
 * Finds a closed ring whose tail has stopped leading to its head, as when the head is moved on and
 * the tail is not relinked. A function's own `last` is left alone, as it walks round to get there.
 */
export function createEndsCheck() {
  const joined = new Set<number | undefined>();

  return (names: Named[], heap: Heap): Health | undefined => {
    const ends = (pattern: RegExp) =>
      names.filter((one) => !one.local && idIn(one.value) && pattern.test(one.field ?? one.name));
    for (const tail of ends(TAIL)) {
      const head = ends(HEAD).find(({ owner }) => owner === tail.owner);
      if (!head) continue;
      const culprit = idIn(tail.value)!;
      const round = [...walk(culprit, heap).path.slice(1), culprit];
      const gap = round.slice(0, Math.max(0, round.indexOf(idIn(head.value)!)));
      // A sentinel or a spare node may stand between them.
      if (gap.every((id) => labelOf({ id }, heap) === '')) joined.add(tail.owner);
      else if (joined.has(tail.owner)) {
        const why = `${tail.name} leads to ${nodeName(gap[0]!, heap)}, not to ${head.name}`;
        return { state: 'apart', culprit, why };
      }
    }
    return undefined;
  };
}
