// A page may hand an edit back as a prop some time after it was made, through a store or a server.
import { useEffect, useState } from 'react';

/** An edit that has not come back after this many quiet milliseconds is no longer awaited. */
const PATIENCE = 2000;
const MAX_AWAITED = 200;

/**
 * Tells a prop's news from its echoes. Call `sent` with each edit that the page is told of. `isNews`
 * is true in the one render in which `given` changes to anything else, so state may be set from it.
 */
export function useEchoes<T>(given: T) {
  const [last, setLast] = useState(given);
  const [awaited, setAwaited] = useState<T[]>([]);
  const hasChanged = !Object.is(given, last);
  const echoed = hasChanged ? awaited.indexOf(given) : -1;
  if (hasChanged) {
    setLast(given);
    setAwaited(echoed < 0 ? [] : awaited.slice(echoed + 1));
  }
  useEffect(() => {
    if (!awaited.length) return undefined;
    const timer = setTimeout(() => setAwaited([]), PATIENCE);
    return () => clearTimeout(timer);
  }, [awaited]);

  return {
    isNews: hasChanged && echoed < 0,
    /** The edits that have not come back yet, the oldest first. */
    awaited,
    sent: (edit: T) => setAwaited((edits) => [...edits.slice(-MAX_AWAITED), edit]),
  };
}

/**
 * A controlled value, shown with its latest edit until that comes back. A page that has answered an
 * edit at once is taken at its word from then on, so that it can refuse one.
 */
export function useEdited<T>(given: T, onChange?: (edit: T) => void): [T, (edit: T) => void] {
  const { awaited, sent } = useEchoes(given);
  const [page, setPage] = useState<{ isPrompt: boolean; before?: [T] }>({ isPrompt: false });
  if (page.before) setPage({ isPrompt: page.isPrompt || !Object.is(page.before[0], given) });
  function edit(next: T) {
    if (!page.isPrompt) {
      setPage({ isPrompt: false, before: [given] });
      sent(next);
    }
    onChange?.(next);
  }
  return [awaited.length && !page.isPrompt ? awaited.at(-1)! : given, edit];
}
