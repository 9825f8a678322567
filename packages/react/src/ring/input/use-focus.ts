import { useEffect, useState, useSyncExternalStore } from 'react';
import type { CSSProperties, RefObject } from 'react';

const UNSELECTABLE: CSSProperties = {
  userSelect: 'none',
  WebkitUserSelect: 'none',
  WebkitTapHighlightColor: 'transparent',
};
const OWN_FOCUS: CSSProperties = { outline: 'none', ...UNSELECTABLE };

const never = () => () => {};

export const hasVisibleFocus = (element: Element): boolean => element.matches(':focus-visible');

/**
 * Whether a ring should show its focus, and the style that turns the browser's outline off while
 * the ring `draws` its own. A server's markup has no styles, and keeps the outline until hydrated.
 */
export function useFocus(svg: RefObject<SVGSVGElement | null>, enabled: boolean, draws: boolean) {
  const [focused, setFocused] = useState(false);
  // Set in an effect, these inherited styles would make the browser style every element twice.
  const style = useSyncExternalStore(
    never,
    () => (enabled ? (draws ? OWN_FOCUS : UNSELECTABLE) : undefined),
    () => undefined,
  );
  useEffect(() => {
    if (!enabled) return undefined;
    const element = svg.current!;
    // It may have had the focus before React was listening.
    // oxlint-disable-next-line react/set-state-in-effect
    if (element.matches(':focus')) setFocused(hasVisibleFocus(element));
    return () => setFocused(false);
  }, [svg, enabled]);
  return { focused, setFocused, style };
}
