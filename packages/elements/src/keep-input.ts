/*
 * A slide deck listens for keys and swipes on the whole page, and cannot see that a field in a
 * shadow root has the focus. What an element uses therefore goes no further than the element.
 */

const TYPED_IN = 'textarea, select, input:not([type=checkbox]), [contenteditable]';
const PRESSED = 'button, summary, input';
/** The ring and the wheel keep their own drags. */
const DRAGGED = 'input';

const isIn = (event: Event, selector: string) =>
  !!(event.composedPath()[0] as Partial<Element>).closest?.(selector);

function isUsed(event: KeyboardEvent): boolean {
  const { key, defaultPrevented, ctrlKey, metaKey } = event;
  if (defaultPrevented) return true;
  if (key === 'Tab' || key === 'Escape') return false;
  // The page keeps its shortcuts, such as that for saving.
  if (isIn(event, TYPED_IN)) return !((ctrlKey || metaKey) && key?.length === 1);
  return (key === ' ' || key === 'Enter') && isIn(event, PRESSED);
}

/** Keeps the keys and drags that an element uses from also turning the slide that it is on. */
export function keepInput(host: HTMLElement): void {
  const used = new Set<string>();
  host.addEventListener('keydown', (event) => {
    if (!isUsed(event)) return void used.delete(event.code);
    used.add(event.code);
    event.stopPropagation();
  });
  for (const type of ['keypress', 'keyup'] as const) {
    host.addEventListener(type, (event) => used.has(event.code) && event.stopPropagation());
  }

  const keepDrag = (event: Event) => isIn(event, DRAGGED) && event.stopPropagation();
  host.addEventListener('touchmove', keepDrag, { passive: true });
  host.addEventListener('pointermove', (event) => event.pointerType === 'touch' && keepDrag(event));
}
