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

/**
 * Preact makes each node with its parent's `customElementRegistry`. After a move to another document
 * Chromium still gives the old one there, and then refuses it. Without one, the document's own is used.
 */
export function forgetRegistry(root: ShadowRoot): void {
  for (const node of [root, ...root.querySelectorAll('*')]) {
    Object.defineProperty(node, 'customElementRegistry', { value: undefined, configurable: true });
  }
}

// React runs an event's effects before the next event, and Preact only after a paint. By then the
// editor may hold another letter, which an effect would overwrite with the older code.
options.requestAnimationFrame = (runEffects) => queueMicrotask(runEffects);
