const OUT_OF_SIGHT =
  'position: absolute; width: 1px; height: 1px; overflow: hidden; white-space: nowrap; clip-path: inset(50%)';

/** Set by script, as the server's markup has no styles. Until then it has no text either. */
function hide(element: HTMLElement | null) {
  if (element) element.style.cssText = OUT_OF_SIGHT;
}

/** Says each new text to a screen reader, and shows nothing. */
export const Announcer = ({ text }: { text: string }) => (
  <span ref={hide} role="status">
    {text}
  </span>
);
