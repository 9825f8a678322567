import { createContext } from 'react';

function squeeze(text: SVGTextElement, room: number, length: number) {
  // Browsers disagree on `textLength` along a path, so there the font shrinks instead.
  if (text.firstElementChild?.localName === 'textPath') {
    text.style.fontSize = `${(+text.getAttribute('font-size')! * room) / length}px`;
  } else {
    text.setAttribute('textLength', `${room}`);
    text.setAttribute('lengthAdjust', 'spacingAndGlyphs');
  }
}

function release(text: SVGTextElement) {
  text.removeAttribute('textLength');
  text.style.removeProperty('font-size');
}

/**
 * Narrows a view's lines that turn out too long, as its layout rests on estimated widths. All are
 * read before any is changed, so that the browser lays the page out once.
 */
export function createSqueezer() {
  const rooms = new Map<SVGTextElement, number>();
  const versions = new WeakMap<SVGTextElement, string>();
  const waiting = new Set<SVGTextElement>();

  function run() {
    // Text in a hidden view cannot be measured.
    const texts = [...waiting];
    if (!texts[0]?.closest('svg')?.clientWidth) return;
    waiting.clear();
    const lengths = texts.map((text) => text.getComputedTextLength?.());
    texts.forEach((text, at) => {
      if (lengths[at]! > rooms.get(text)!) squeeze(text, rooms.get(text)!, lengths[at]!);
    });
    if (document.fonts?.status === 'loading') void document.fonts.ready.then(again);
  }

  function again() {
    for (const text of rooms.keys()) {
      release(text);
      waiting.add(text);
    }
    run();
  }

  return {
    run,
    /** Takes on a line. It is measured again when its `version` changes. The result lets go of it. */
    add(text: SVGTextElement, room: number, version: string) {
      // By then every view on the page has rendered, and nothing has been painted.
      if (!waiting.size) queueMicrotask(run);
      rooms.set(text, room);
      if (versions.get(text) !== version) waiting.add(text);
      if (versions.has(text) && waiting.has(text)) release(text);
      versions.set(text, version);
      return () => {
        rooms.delete(text);
        if (waiting.delete(text)) versions.set(text, '');
      };
    },
  };
}

export type Squeezer = ReturnType<typeof createSqueezer>;

export const SqueezerContext = /* @__PURE__ */ createContext<Squeezer | null>(null);
