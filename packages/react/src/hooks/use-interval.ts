import { useEffect } from 'react';
import { useLatest } from './use-latest.js';

/** Calls the latest `tick` every `interval` milliseconds, while there is one and the tab is shown. */
export function useInterval(tick: () => void, interval: number | undefined): void {
  const latest = useLatest(tick);
  useEffect(() => {
    if (interval === undefined) return undefined;
    let timer: ReturnType<typeof setInterval> | undefined;
    const restart = () => {
      clearInterval(timer);
      if (!document.hidden) timer = setInterval(() => latest.current(), interval);
    };
    restart();
    document.addEventListener('visibilitychange', restart);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', restart);
    };
  }, [interval, latest]);
}
