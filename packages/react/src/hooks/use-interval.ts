import { useEffect, type RefObject } from 'react';
import { useLatest } from './use-latest.js';

/**
 * Calls the latest `tick` every `interval` milliseconds, while there is one and the tab is shown.
 * That is the tab of `element`, if one is given, as it may be in a popup.
 */
export function useInterval(
  tick: () => void,
  interval: number | undefined,
  element?: RefObject<Element | null>,
): void {
  const latest = useLatest(tick);
  useEffect(() => {
    if (interval === undefined) return undefined;
    const page = element?.current?.ownerDocument ?? document;
    const view = page.defaultView ?? window;
    let timer: number | undefined;
    const restart = () => {
      view.clearInterval(timer);
      if (!page.hidden) timer = view.setInterval(() => latest.current(), interval);
    };
    restart();
    page.addEventListener('visibilitychange', restart);
    return () => {
      view.clearInterval(timer);
      page.removeEventListener('visibilitychange', restart);
    };
  }, [interval, latest, element]);
}
