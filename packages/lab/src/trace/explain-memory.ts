import { freedAt, isAllocated, type Heap } from './heap.js';
import { isNode, linkOf, nodeText } from './nodes.js';
import type { MemoryFault } from './recording.js';

/** What the middle of the ring says. */
export const FAULT_NAMES: Record<MemoryFault['fault'], string> = {
  'use-after-free': 'use after free',
  'double-free': 'freed twice',
  null: 'null pointer',
  uninitialised: 'never set',
  'too-small': 'block too small',
  'out-of-bounds': 'out of bounds',
  'bad-free': 'bad free',
  wild: 'bad address',
};

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

const onLine = (line: number | undefined) => (line ? ` on line ${line}` : '');

/** A misuse of memory in a plain sentence. `heap` is as the last step left it. */
export function explainMemory(stop: MemoryFault, heap: Heap | undefined, nullWord: string): string {
  const { line, access = 'read', expression, pointer, id, size, needed, type } = stop;
  const node = heap && isNode(id, heap) && heap.get(id) ? nodeText(id, heap) : undefined;
  const freed = onLine(stop.freed ?? freedAt(heap?.get(id)));
  const verb = { read: 'reads', write: 'writes to', free: 'frees' }[access];
  const does = (otherwise: string) => `Line ${line} ${verb} ${expression ?? otherwise}`;
  const through = `${access === 'free' ? '' : 'memory through '}${pointer ?? 'a pointer'}`;

  switch (stop.fault) {
    case 'use-after-free': {
      const holder = [...(heap?.links.keys() ?? [])].find(
        (one) => id && freedAt(heap!.get(one)) === undefined && linkOf(one, heap!) === id,
      );
      const still = holder ? ` ${capital(nodeText(holder, heap!))} still points to it.` : '';
      const isLocal = !stop.allocated && !isAllocated(heap?.get(id)) && !!freed;
      const fate = isLocal ? 'belonged to a call that ended' : 'was freed';
      return `${does(through)}, but ${node ?? 'that memory'} ${fate}${freed}.${still}`;
    }
    case 'double-free':
      return `Line ${line} frees ${node ?? expression ?? pointer ?? 'a block'} again. It was already freed${freed}.`;
    case 'null':
      return `${does(through)}, but ${pointer ?? 'the pointer'} is ${nullWord}.`;
    case 'uninitialised': {
      const unset = pointer ?? (expression ? 'the pointer' : 'it');
      return `${does(through)}, but ${unset} was never given a value, so it could point anywhere.`;
    }
    case 'too-small': {
      const has =
        size === undefined ? 'is too small' : `has only ${size} byte${size === 1 ? '' : 's'}`;
      const needs = needed ? `, and ${type ? `a ${type}` : 'it'} needs ${needed}` : '';
      // Pointers have 4 bytes here.
      const hint = type && size === 4 ? ` Ask for sizeof(${type}), not the size of a pointer.` : '';
      return `${does(through)}, but the block that was allocated${onLine(stop.allocated)} ${has}${needs}.${hint}`;
    }
    case 'out-of-bounds': {
      const { index, length } = stop;
      return index === undefined || !length
        ? `${does('a slot')}, which is outside its array.`
        : `${does('a slot')}, but the index is ${index}, and the slots are 0 to ${length - 1}.`;
    }
    case 'bad-free':
      return `Line ${line} frees ${expression ?? pointer ?? node ?? 'an address'}, which is not a block that was allocated.`;
    case 'wild':
      return `${does(through)}, but ${pointer ?? 'the pointer'} leads to no memory that the program owns.`;
  }
}
