import { useEffect, useRef } from 'react';
import { useLatest } from '../hooks/use-latest.js';
import { clamp } from '../numbers.js';

/** A page that has not handed a step back after this many milliseconds has refused it. */
const PATIENCE = 1000;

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
  const { current: requests } = useRef({
    /** Those that have not come back, the oldest first. */
    awaited: [] as { step: number; time: number }[],
    /** Where the presses so far lead. */
    goal: index,
    /** Whether the page has been seen to answer late. */
    isLate: false,
  });

  function isWaiting() {
    const oldest = requests.awaited[0];
    if (oldest && performance.now() - oldest.time > PATIENCE) requests.awaited = [];
    return requests.awaited.length > 0;
  }

  function send(step: number, goal = step) {
    const waits = isWaiting();
    const last = requests.awaited.at(-1)?.step ?? index;
    requests.goal = goal;
    if (step === index && last === index) return;
    if (controlled !== undefined && !(waits && step === last)) {
      requests.awaited.push({ step, time: performance.now() });
    }
    onStepChange?.(step);
  }

  useEffect(() => {
    const { awaited, goal } = requests;
    const at = awaited.findIndex(({ step }) => step === controlled);
    const time = performance.now();
    const isEcho = at >= 0 && time - awaited[at]!.time <= PATIENCE;
    requests.awaited = isEcho ? awaited.slice(at + 1) : [];
    if (!isEcho || awaited.at(-1)!.step === goal) return;
    requests.isLate = true;
    requests.awaited.push({ step: goal, time });
    latest.current?.(goal);
  }, [controlled, requests, latest]);

  return {
    send,
    sendMove(by: number, last: number) {
      const goal = clamp((isWaiting() ? requests.goal : index) + by, 0, last);
      send(requests.isLate ? goal : clamp(index + by, 0, last), goal);
    },
    /** Whether the page has chosen another step than the last that it was asked for. */
    isOverruled: () => controlled !== undefined && controlled !== requests.goal && !isWaiting(),
  };
}
