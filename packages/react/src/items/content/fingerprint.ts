import type { Likeness } from './equal.js';
import { isObject, kindOf, partsOf } from './parts-of.js';

// Items may lead into a huge graph. What lies nearest tells most of them apart.
const MAX_VALUES = 100;

const identities = new WeakMap<object, number>();
let nextIdentity = 0;

export function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, nextIdentity++);
  return identities.get(value)!;
}

/** A text that items which are alike share, and most others do not. */
export function fingerprint(item: unknown, likeness: Likeness = 'content'): string {
  const queue = [item];
  let text = '';
  try {
    for (const value of queue) {
      if (!isObject(value)) {
        text += `${String(value).slice(0, 200)},`;
        continue;
      }
      const kind = kindOf(value);
      const opaque = kind === 'code' || kind === 'instance';
      if (kind === 'sealed' && likeness === 'outline') text += ',';
      else if (kind === 'sealed' || (likeness === 'value' && opaque))
        text += `#${identityOf(value)},`;
      else if (kind === 'code') text += value === item ? Reflect.get(value, 'key') : '';
      else if (queue.length < MAX_VALUES) {
        queue.push(...partsOf(value, kind).slice(0, MAX_VALUES - queue.length));
      }
    }
  } catch {
    // A proxy would not be read, and what came before it must do.
  }
  return text;
}
