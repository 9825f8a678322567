import { useEffect, useRef } from 'react';
import { useLatest } from '../hooks/use-latest.js';
import { clamp } from '../numbers.js';

/** A page that has not handed a step back after this many milliseconds has refused it. */
const PATIENCE = 1000;

interface Request {
  step: number;
  time: number;
}

const isFresh = ({ time }: Request) => performance.now() - time <= PATIENCE;

/**
 * Tells a page of the steps that the learner asks for. The page may hand each back as `step` late,
 * through a store or an address. Presses made meanwhile add up, where they would all start from the
 * step on show. A page that refuses a step is never asked for the one beyond it.
 */
export function useStepRequests(
  controlled: number | undefined,
  index: number,
  onStepChange?: (step: number) => void,
) {
  const latest = useLatest(onStepChange);
  /** The requests that have not come back, the oldest first. */
  const awaited = useRef<Request[]>([]);
  /** Where the presses so far lead. */
  const goal = useRef(index);
  /** Whether the page has been seen to answer late. */
  const isLate = useRef(false);

  /** The step that was asked for last, while it may still come back. */
  function pending() {
    if (!awaited.current.every(isFresh)) awaited.current = [];
    return awaited.current.at(-1)?.step;
  }

  function send(step: number, leadsTo = step) {
    goal.current = leadsTo;
    const isNew = step !== (pending() ?? index);
    if (isNew && controlled !== undefined) awaited.current.push({ step, time: performance.now() });
    if (isNew || step !== index) onStepChange?.(step);
  }

  useEffect(() => {
    const requests = awaited.current;
    const at = requests.findIndex((request) => request.step === controlled && isFresh(request));
    awaited.current = at < 0 ? [] : requests.slice(at + 1);
    if (at < 0 || requests.at(-1)!.step === goal.current) return;
    isLate.current = true;
    awaited.current.push({ step: goal.current, time: performance.now() });
    latest.current?.(goal.current);
  }, [controlled, latest]);

  return {
    send,
    sendMove(by: number, last: number) {
      const to = clamp((pending() === undefined ? index : goal.current) + by, 0, last);
      send(isLate.current ? to : clamp(index + by, 0, last), to);
    },
    /** Whether the page has chosen another step than the last that it was asked for. */
    isOverruled: () =>
      controlled !== undefined && controlled !== goal.current && pending() === undefined,
  };
}
