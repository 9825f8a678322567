import { useInsertionEffect, useRef } from 'react';

/** A ref to the value from the last committed render, for timers and listeners to read. */
export function useLatest<T>(value: T): { readonly current: T } {
  const ref = useRef(value);
  useInsertionEffect(() => {
    ref.current = value;
  });
  return ref;
}
