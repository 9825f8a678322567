import { useEffect, useRef, type FocusEvent } from 'react';

/** Where the focus goes, the likeliest first. */
const HEIRS = ['[data-part=stdin]', '[data-part=output] dd', '[data-action=run]'];

/**
 * The prompt and some buttons go away when they have been used. This hands the focus on, which would
 * else fall back to the start of the page. Give its result to the `onFocus` of an element around them.
 */
export function useKeptFocus() {
  const last = useRef<{ held: Element; around: Element }>(undefined);
  useEffect(() => {
    if (!last.current || last.current.held.isConnected) return;
    const { around } = last.current;
    last.current = undefined;
    const { activeElement, body } = around.ownerDocument;
    if (activeElement && activeElement !== body) return;
    const heir = HEIRS.map((one) => around.querySelector<HTMLElement>(one)).find(Boolean);
    heir?.focus({ preventScroll: true });
  });
  return ({ target, currentTarget }: FocusEvent) => {
    last.current = { held: target, around: currentTarget };
  };
}
