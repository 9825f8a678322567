import { useEffect, useState, type RefObject } from 'react';

const OWN_FOCUS = {
  outline: 'none',
  'user-select': 'none',
  '-webkit-user-select': 'none',
  '-webkit-tap-highlight-color': 'transparent',
};

export const hasVisibleFocus = (element: Element): boolean => element.matches(':focus-visible');

/**
 * Whether a ring should show its focus. While it `draws` that on its head, the browser's outline
 * is off. The server's markup has no styles, and so keeps the outline until it is hydrated.
 */
export function useFocus(svg: RefObject<SVGSVGElement | null>, draws: boolean) {
  const [focused, setFocused] = useState(false);
  useEffect(() => {
    if (!draws) return undefined;
    const element = svg.current!;
    const { style } = element;
    const unset = Object.entries(OWN_FOCUS).filter(([name]) => !style.getPropertyValue(name));
    for (const [name, value] of unset) style.setProperty(name, value);
    // It may have had the focus before React was listening.
    // oxlint-disable-next-line react/set-state-in-effect
    if (element.matches(':focus')) setFocused(hasVisibleFocus(element));
    return () => {
      for (const [name] of unset) style.removeProperty(name);
      setFocused(false);
    };
  }, [svg, draws]);
  return [focused, setFocused] as const;
}
