import { options } from 'preact';

/** React's names that Preact passes on as they are, and that the browser then ignores. */
const RENAMED = { tabIndex: 'tabindex', spellCheck: 'spellcheck' };

const previous = options.vnode?.bind(options);
options.vnode = (vnode) => {
  previous?.(vnode);
  if (typeof vnode.type !== 'string') return;
  const props = vnode.props as Record<string, unknown>;
  for (const [from, to] of Object.entries(RENAMED)) {
    if (!(from in props)) continue;
    props[to] = props[from];
    delete props[from];
  }
};

// React runs an event's effects before the next event, and Preact only after a paint. By then the
// editor may hold another letter, which an effect would overwrite with the older code.
options.requestAnimationFrame = (runEffects) => queueMicrotask(runEffects);
