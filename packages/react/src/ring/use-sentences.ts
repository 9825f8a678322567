import { useCallback, useState } from 'react';

/** The sentences that parts have added to the description, and the function by which they do. */
export function useSentences(): [sentences: string[], describe: (text: string) => () => void] {
  const [entries, setEntries] = useState<{ text: string }[]>([]);
  const describe = useCallback((text: string) => {
    const entry = { text };
    setEntries((others) => [...others, entry]);
    return () => setEntries((all) => all.filter((other) => other !== entry));
  }, []);
  return [entries.map(({ text }) => text), describe];
}
