/* What functions hold of the call that made them, once that has returned. */
import type { Site } from '../../trace/recording.js';
import { isListLike, isObject } from './fields.js';
import type { Frame, Read } from './stack.js';

/** The variables that the functions made in one call share. */
export interface Scope {
  variables: Site['variables'];
  read: Read;
}

/** The scope of each function that has left its call. */
export const scopes = new WeakMap<object, Scope>();

/** Marks the functions that leave a call, in its result or on its `this`. The first mark stays. */
export function noteEscapes({ entry, readCaptured: read }: Frame, result: unknown): void {
  const scope = { variables: entry!.captured, read: read! };
  const mark = (value: unknown) => {
    const isNew = typeof value === 'function' && !scopes.has(value);
    if (isNew) scopes.set(value, scope);
    return isNew;
  };
  const markIn = (owner: unknown) => {
    if (!isObject(owner) || owner === globalThis) return;
    // A long array is no module.
    if (isListLike(owner) && owner.length > 10) return;
    for (const found of Object.values(Object.getOwnPropertyDescriptors(owner))) {
      mark(found.value);
      // A getter is never read, so its object stands for it.
      if (mark(Reflect.get(found, 'get'))) scopes.set(owner, scope);
    }
  };
  mark(result);
  markIn(result);
  try {
    markIn(scope.read(scope.variables.length));
  } catch {
    // A constructor has no `this` before `super`.
  }
}
