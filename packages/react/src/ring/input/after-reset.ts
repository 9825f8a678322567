/**
 * Calls back when the form of a field has been reset, once every handler has had its chance to
 * prevent that. The result stops listening.
 */
export function afterReset(field: HTMLSelectElement, onReset: () => void): () => void {
  const page = field.getRootNode();
  let stopWaiting = () => {};

  function wait(event: Event) {
    if (event.target !== field.form) return;
    const path = event.composedPath();
    const finish = () => {
      stopWaiting();
      if (!event.defaultPrevented) onReset();
    };
    // Added now, these come after the handlers that are there, and so see the event end.
    const hear = ({ currentTarget }: Event) =>
      (event.cancelBubble || currentTarget === path.at(-1)) && finish();
    stopWaiting();
    for (const target of path) target.addEventListener('reset', hear);
    // A handler may have stopped it so that no other is called.
    const timer = setTimeout(finish);
    stopWaiting = () => {
      clearTimeout(timer);
      for (const target of path) target.removeEventListener('reset', hear);
    };
  }

  page.addEventListener('reset', wait, true);
  return () => {
    stopWaiting();
    page.removeEventListener('reset', wait, true);
  };
}
