import type { CList } from '@clist/core';
import { startTransition, useState } from 'react';

/**
 * For a view that has already come to show the list that it offers its parent. It goes on showing
 * that until the parent has answered, also in a transition, and then whatever the parent says.
 */
export function useOffer<T>(list: CList<T>) {
  const [offer, setOffer] = useState<{ over: CList<T>; next: CList<T> }>();
  return {
    offered: offer?.over === list ? offer.next : undefined,
    show: (next: CList<T>) => setOffer({ over: list, next }),
    /** Called just after the parent was told. If that began a transition, this commits with it. */
    awaitAnswer: () => startTransition(() => setOffer(undefined)),
  };
}
