'use client';

import { useCallback, useState } from 'react';
import { refuse } from '../refuse.js';
import { useInterval } from './use-interval.js';

/** The options of `useAutoplay`. */
export interface UseAutoplayOptions {
  /** Milliseconds between ticks. The default is 1000. */
  interval?: number;
  /** Whether to play from the start. The default is `false`. */
  autoStart?: boolean;
}

/** What `useAutoplay` returns. The functions keep their identity. */
export interface UseAutoplayResult {
  playing: boolean;
  play: () => void;
  pause: () => void;
  toggle: () => void;
}

// A timer treats any longer delay as none.
const MAX_INTERVAL = 2 ** 31 - 1;

/**
 * Calls the latest `tick` at an interval while playing, and rests while the tab is hidden.
 *
 * @example
 * const { head, forward } = useCList(slides);
 * const { playing, toggle } = useAutoplay(forward, { interval: 3000 });
 */
export function useAutoplay(
  tick: () => void,
  { interval = 1000, autoStart = false }: UseAutoplayOptions = {},
): UseAutoplayResult {
  if (!(typeof interval === 'number' && interval > 0 && interval <= MAX_INTERVAL)) {
    refuse('interval', `above 0 and at most ${MAX_INTERVAL} milliseconds`, interval);
  }
  const [playing, setPlaying] = useState(autoStart);
  useInterval(tick, playing ? interval : undefined);

  return {
    playing,
    play: useCallback(() => setPlaying(true), []),
    pause: useCallback(() => setPlaying(false), []),
    toggle: useCallback(() => setPlaying((was) => !was), []),
  };
}
