import { useState } from 'react';
import { shallowEqual } from '../shallow-equal.js';

function createMemory<V extends object | undefined>() {
  let last: V;
  return (value: V) => (last = shallowEqual(last, value) ? last : value);
}

/** An array or a flat object that keeps its identity while its values do, so that it can be a dependency. */
export function useStable<V extends object | undefined>(value: V): V {
  // Any equal value serves, so it does no harm if React throws a render away.
  const [remember] = useState(createMemory<V>);
  return remember(value);
}
