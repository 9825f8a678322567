/*
 * Reading a size makes the browser lay out the page, and text in SVG is slow to lay out. Views that
 * mount together are therefore measured together, with their text switched off for a moment:
 * those of another size than was assumed are about to be drawn again anyway.
 */

export interface Size {
  width: number;
  height: number;
}

/** For each view that is mounting, the id of one of its children. Its own ref is not yet set. */
const mounting = new Set<string>();
const firstSizes = new WeakMap<Element, Size>();

const read = (svg: Element): Size => ({ width: svg.clientWidth, height: svg.clientHeight });

export function expectView(childId: string): () => void {
  mounting.add(childId);
  return () => void mounting.delete(childId);
}

function measureTogether(page: Partial<NonElementParentNode>) {
  const views = [...mounting].flatMap((id) => page.getElementById?.(id)?.parentElement ?? []);
  mounting.clear();
  // Hiding a group would not do: Chromium lays out what is in it all the same.
  const texts = views.flatMap((view) => [...view.querySelectorAll('text:not([display])')]);
  for (const text of texts) text.setAttribute('display', 'none');
  for (const view of views) firstSizes.set(view, read(view));
  for (const text of texts) text.removeAttribute('display');
}

/** A view's size in pixels. */
export function sizeOf(svg: SVGSVGElement): Size {
  if (mounting.size) measureTogether(svg.getRootNode() as Document);
  const first = firstSizes.get(svg);
  firstSizes.delete(svg);
  return first ?? read(svg);
}
