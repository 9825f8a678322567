import type { CList } from '@clist/core';
import { startTransition, useContext, useEffect, useState } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import { useCList } from '../hooks/use-clist.js';
import { useLatest } from '../hooks/use-latest.js';
import { labeller } from '../items/label.js';
import { headValue } from '../items/value.js';
import { ClockContext } from '../motion/clock.js';
import { useSpring } from '../motion/use-spring.js';
import { checkList } from '../refuse.js';
import type { CListWheelProps, Looks } from './props.js';
import { createSpinner, type Landing } from './spinner.js';
import { useShares } from './use-shares.js';
import { useSpinRequest } from './use-spin-request.js';
import { isSameValue } from './values.js';
import { looksWithWinner, winOf, withWinner, type Win } from './win.js';

interface Status<T> {
  /** Counts the spins, so that the same winner twice is news twice. */
  spins: number;
  /** While it spins: the ptr at the start, which stays drawn whatever the parent does. */
  from?: number;
  /** Whether it turns until it is told to stop, and has not been. */
  isEndless?: boolean;
  /** Once it has stopped, until the parent has answered. */
  landing?: Landing<T>;
  win?: Win<T>;
  /** The size, the ptr and the head's value of the list that the parent answered with. */
  answer?: unknown[];
}

/** The list with the head to draw, where the spinner has the say and not the parent. */
function drivenList<T>(list: CList<T>, status: Status<T>, props: CListWheelProps<T>) {
  const { from, landing, win } = status;
  if (from !== undefined) return list.size ? list.moveTo(Math.min(from, list.size)) : list;
  if (landing?.over.ptr !== list.ptr || landing.over.size !== list.size) return undefined;
  const unanswered = list.moveTo(landing.list.ptr);
  return isSameValue(headValue(unanswered, props), win!.value) ? unanswered : undefined;
}

/** A wheel's list and its spins. */
export function useWheel<T>(props: CListWheelProps<T>, onPass: (ptr: number) => void) {
  const { list: controlled, items, initialPtr, getKey, getLabel, random } = props;
  if (controlled !== undefined) checkList('list', controlled);
  const own = useCList(controlled ? null : items, { initialPtr, getKey, history: 0 });
  const list = controlled ?? own.list;
  const latest = useLatest({
    props,
    onPass,
    onWin({ list: next, value, item }: Win<T>) {
      if (!controlled) own.set(next);
      props.onChange?.(next);
      props.onValueChange?.(value as never, item);
    },
  });

  const clock = useContext(ClockContext);
  const [status, setStatus] = useState<Status<T>>({ spins: 0 });
  /** The rotor's angle when it last came to rest. */
  const [tilt, setTilt] = useState(0);
  const [spinner] = useState(() =>
    createSpinner<T>(clock, {
      onStart: (from, isEndless) =>
        setStatus(({ spins }) => ({ spins: spins + 1, from, isEndless })),
      onBrake: () => setStatus((now) => ({ ...now, isEndless: false })),
      onPass: (ptr) => latest.current.onPass(ptr),
      onStop(landing) {
        const win = landing && winOf(landing.list, latest.current.props);
        setStatus(({ spins }) => ({ spins, landing, win }));
        if (landing) setTilt(landing.offset);
      },
      onCenter: () => setTilt(0),
    }),
  );

  const { win, landing, answer } = status;
  const driven = drivenList(list, status, props);
  const entered = driven ?? list;
  const held = props.holdWinner && win ? withWinner(list, win, props) : undefined;
  const shown = held ?? entered;
  const looks: Looks<T> = held ? looksWithWinner(props, win!, held.ptr) : props;
  const shares = useShares(entered, props);
  const heldShares = useShares(held, looks);
  const drawn = held ? heldShares : shares;

  const value = headValue(shown, looks);
  const isWon = !!win && shown.size > 0 && isSameValue(value, win.value);
  const forget = () => setStatus({ spins: status.spins });
  if (win && !landing) {
    const now = [shown.size, shown.ptr, value];
    if (!answer) setStatus({ ...status, answer: now });
    // A parent that takes its time may only now have brought the winner to the pointer.
    else if (!isWon && now.some((each, at) => !isSameValue(each, answer[at]))) forget();
  }

  const getSpring = useSpring();
  useBrowserLayoutEffect(() => {
    const { ptr } = shown;
    spinner.update({
      ...shares,
      list,
      ptr: entered.ptr,
      getKey,
      getLabel,
      random,
      isMerged: !!shares.merged,
      stance: `${ptr} ${drawn.scale.startOf(ptr + 1) - drawn.scale.startOf(ptr)} ${isWon}`,
      isInstant: () => !getSpring(),
    });
  });
  useEffect(() => () => spinner.update(undefined), [spinner]);

  useBrowserLayoutEffect(() => {
    // The winner has just been drawn at the pointer, and only now is anyone told.
    if (!landing || !spinner.deliver(landing)) return;
    // If the parent takes the change in a transition, this commits with it, and not before.
    startTransition(() =>
      setStatus((now) => (now.landing === landing ? { ...now, landing: undefined } : now)),
    );
    latest.current.onWin(win!);
  }, [landing, win, spinner, latest]);

  const { spin, stop, isIdle } = useSpinRequest(spinner);

  /** A spin by the button or a flick. */
  function spinByHand(way = 1) {
    // `getSpin` may ask a server, so it is not called for a spin that would be ignored.
    if (!isIdle()) return;
    const ask = async () => spin(props.getSpin?.() || undefined, way);
    if (shares.canWin) void ask().catch(props.onSpinError);
    // The last winner of all makes way for the news that nobody is left.
    else if (held) forget();
  }

  const label = isWon ? labeller(looks.getLabel)(shown.head as T, shown.ptr) : win?.said.getLabel;
  return {
    list: shown,
    looks,
    merged: drawn.merged,
    weights: drawn.weights,
    canWin: shares.canWin,
    isHolding: !!held,
    isDriven: !!driven,
    isSpinning: status.from !== undefined,
    isEndless: !!status.isEndless,
    /** Whether the head is the winner. */
    isWon,
    /** The winner's label. */
    winner: label,
    spins: status.spins,
    tilt,
    spinner,
    spin,
    stop,
    spinByHand,
  };
}

export type WheelState<T> = ReturnType<typeof useWheel<T>>;
