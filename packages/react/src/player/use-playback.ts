import { useEffect, useState } from 'react';
import { useAutoplay } from '../hooks/use-autoplay.js';
import { clamp } from '../numbers.js';

/** Milliseconds for each step at normal speed: about the time to read a caption. */
const STEP_TIME = 2000;

interface PlaybackOptions {
  last: number;
  step?: number;
  defaultStep: number;
  onStepChange?: (step: number) => void;
}

/** The step on show, controlled or not. */
export function useStep({ last, step, defaultStep, onStepChange }: PlaybackOptions) {
  const [own, setOwn] = useState(defaultStep);
  const index = clamp(step ?? own, 0, last);
  function go(to: number) {
    const next = clamp(to, 0, last);
    if (next === index) return;
    setOwn(next);
    onStepChange?.(next);
  }
  return { index, go };
}

/** Plays to the last step. It waits while `held`, and from the end starts again. */
export function usePlayback(
  { index, go }: ReturnType<typeof useStep>,
  last: number,
  speed: number,
  held: boolean,
) {
  const [wanted, setWanted] = useState(false);
  const tick = () => {
    go(index + 1);
    if (index + 1 >= last) setWanted(false);
  };
  const { play, pause } = useAutoplay(tick, { interval: STEP_TIME / speed });
  // The timer starts afresh after a question, so that the answer stays up for a whole step.
  useEffect(() => (wanted && !held ? play() : pause()), [wanted, held, play, pause]);

  return {
    playing: wanted,
    toggle: () => {
      if (!wanted && index === last) go(0);
      setWanted(!wanted && last > 0);
    },
    seek: (to: number) => {
      setWanted(false);
      go(to);
    },
  };
}
