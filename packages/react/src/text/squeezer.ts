/*
 * Narrows the lines that turn out too long, as layouts rest on estimated widths. All that wait on
 * the page are read before any is changed, so that the browser lays it out once.
 */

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
  if (text.firstElementChild) text.style.removeProperty('font-size');
}

const rooms = /* @__PURE__ */ new Map<SVGTextElement, number>();
const waiting = /* @__PURE__ */ new Set<SVGTextElement>();
let scheduled = false;

function measureAgain() {
  for (const text of rooms.keys()) {
    release(text);
    waiting.add(text);
  }
  squeezeWaiting();
}

export function squeezeWaiting(): void {
  scheduled = false;
  // Text in a hidden view cannot be measured, and waits on.
  const texts = [...waiting].filter((text) => text.ownerSVGElement?.clientWidth);
  const lengths = texts.map((text) => text.getComputedTextLength?.());
  texts.forEach((text, at) => {
    waiting.delete(text);
    if (lengths[at]! > rooms.get(text)!) squeeze(text, rooms.get(text)!, lengths[at]!);
  });
  const fonts = texts[0]?.ownerDocument.fonts;
  if (fonts?.status === 'loading') void fonts.ready.then(measureAgain);
}

/** Keeps a line within its room, until the result is called. */
export function keepWithin(text: SVGTextElement, room: number): () => void {
  // By then every view on the page has rendered, and nothing has been painted.
  if (!scheduled) queueMicrotask(squeezeWaiting);
  scheduled = true;
  rooms.set(text, room);
  waiting.add(text);
  return () => {
    rooms.delete(text);
    if (!waiting.delete(text)) release(text);
  };
}
