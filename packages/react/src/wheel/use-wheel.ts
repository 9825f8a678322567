import type { CList } from '@clist/core';
import { startTransition, useContext, useEffect, useState } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import { useCList } from '../hooks/use-clist.js';
import { useLatest } from '../hooks/use-latest.js';
import type { LabelOf } from '../items/label.js';
import { ClockContext } from '../motion/clock.js';
import { useSpring } from '../motion/use-spring.js';
import { checkList } from '../refuse.js';
import type { CListWheelProps } from './props.js';
import { createSpinner, type Landing } from './spinner.js';
import { useShares } from './use-shares.js';
import { useSpinRequest } from './use-spin-request.js';

interface Status<T> {
  /** Counts the spins, so that the same winner twice is news twice. */
  spins: number;
  /** While it spins: the ptr at the start, which stays drawn whatever the parent does. */
  from?: number;
  /** Once it has stopped, until the parent has answered. */
  landing?: Landing<T>;
  /** The label of the last spin's winner. */
  winner?: string;
  /** The size, ptr and head of the list that the parent answered with. */
  answer?: string;
}

/** The ptr to draw at the pointer, where the spinner has the say and not the list. */
function drivenPtr<T>(list: CList<T>, { from, landing }: Status<T>): number | undefined {
  if (from !== undefined) return from <= list.size ? from : undefined;
  const unanswered = landing?.over.ptr === list.ptr && landing.over.size === list.size;
  return unanswered ? landing.list.ptr : undefined;
}

/** A wheel's list and its spins. */
export function useWheel<T>(
  props: CListWheelProps<T>,
  labelOf: LabelOf<T>,
  onPass: (ptr: number) => void,
) {
  const { list: controlled, items, initialPtr, getKey, random, onChange } = props;
  if (controlled !== undefined) checkList('list', controlled);
  const own = useCList(controlled ? null : items, { initialPtr, getKey, history: 0 });
  const list = controlled ?? own.list;
  const latest = useLatest({
    onPass,
    labelOf,
    onWin(next: CList<T>) {
      if (!controlled) own.set(next);
      onChange?.(next);
    },
  });

  const clock = useContext(ClockContext);
  const [status, setStatus] = useState<Status<T>>({ spins: 0 });
  const [spinner] = useState(() =>
    createSpinner<T>(clock, {
      onStart: (from) => setStatus(({ spins }) => ({ spins: spins + 1, from })),
      onPass: (ptr) => latest.current.onPass(ptr),
      onStop(landing) {
        const winner = landing && latest.current.labelOf(landing.list.head as T, landing.list.ptr);
        setStatus(({ spins }) => ({ spins, landing, winner }));
      },
    }),
  );

  const ptr = drivenPtr(list, status);
  const shown = ptr ? list.moveTo(ptr) : list;
  const { winner, landing, answer } = status;
  if (winner !== undefined && !landing) {
    const head = list.size ? labelOf(list.head as T, list.ptr) : undefined;
    const now = `${list.size} ${list.ptr} ${head}`;
    // A parent that takes its time may only now have brought the winner to the pointer.
    const isStale = answer && answer !== now && head !== winner;
    if (isStale) setStatus({ spins: status.spins });
    else if (!answer) setStatus({ ...status, answer: now });
  }

  const shares = useShares(shown, props, labelOf);
  const getSpring = useSpring();
  useBrowserLayoutEffect(() => {
    spinner.update({ list, shown, shares, getKey, random, isInstant: () => !getSpring() });
  });
  useEffect(() => () => spinner.update(undefined), [spinner]);

  useBrowserLayoutEffect(() => {
    // The winner has just been drawn at the pointer, and only now is anyone told.
    if (!landing || !spinner.deliver(landing)) return;
    // If the parent takes the change in a transition, this commits with it, and not before.
    startTransition(() =>
      setStatus((now) => (now.landing === landing ? { ...now, landing: undefined } : now)),
    );
    latest.current.onWin(landing.list);
  }, [landing, spinner, latest]);

  const { request: spin, isIdle } = useSpinRequest(spinner);

  /** A spin by the button or a flick. */
  function spinByHand(way = 1) {
    // `getSpin` may ask a server, so it is not called for a spin that would be ignored.
    if (!isIdle() || !shares.canWin) return;
    const ask = async () => spin(props.getSpin?.() || undefined, way);
    void ask().catch(props.onSpinError);
  }

  return { list: shown, spin, spinByHand, shares, spinner, status, driven: ptr !== undefined };
}
