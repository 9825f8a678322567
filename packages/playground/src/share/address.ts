import { useState, useSyncExternalStore } from 'react';

/** The window whose address people see: Storybook's own, when the story is in its frame. */
export function addressWindow(): Window {
  try {
    return window.parent.location.href ? window.parent : window;
  } catch {
    // Another site has framed the story.
    return window;
  }
}

function createHashStore() {
  const page = addressWindow();
  let hash = page.location.hash;
  return {
    read: () => hash,
    subscribe: (onChange: () => void) => {
      const listener = () => {
        hash = page.location.hash;
        onChange();
      };
      page.addEventListener('hashchange', listener);
      return () => page.removeEventListener('hashchange', listener);
    },
  };
}

/** The hash that the page was opened or last navigated with. Copying a link does not change it. */
export function useOpenedHash(): string {
  const [{ subscribe, read }] = useState(createHashStore);
  return useSyncExternalStore(subscribe, read);
}
