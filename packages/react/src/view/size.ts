/*
 * Reading a size makes the browser lay out the page, and text in SVG is slow to lay out. Views that
 * mount together are therefore measured together, each by an empty copy that stands in for it for a
 * moment: those of another size than was assumed are about to be drawn again anyway.
 */

/** In pixels. */
export interface Size {
  width: number;
  height: number;
}

export const sizeOf = (svg: Element): Size => ({
  width: svg.clientWidth,
  height: svg.clientHeight,
});

/** Puts an empty copy in a view's place. Gives the copy, and the way back. */
function standIn(svg: SVGSVGElement): [copy: Element, restore?: () => void] {
  // What is hidden may lose the focus.
  if (svg.contains((svg.getRootNode() as Document).activeElement)) return [svg];
  const copy = svg.cloneNode() as Element;
  const { display } = svg.style;
  svg.before(copy);
  svg.style.display = 'none';
  return [
    copy,
    () => {
      copy.remove();
      svg.style.display = display;
      if (!svg.getAttribute('style')) svg.removeAttribute('style');
    },
  ];
}

const waiting = new Map<SVGSVGElement, (size: Size) => void>();

/** Asks for a view's size, which the next `measureWaiting` reports. */
export const awaitSize = (svg: SVGSVGElement, report: (size: Size) => void): void =>
  void waiting.set(svg, report);

export function measureWaiting(): void {
  const reports = [...waiting.values()];
  const copies = [...waiting.keys()].map(standIn);
  waiting.clear();
  const sizes = copies.map(([copy]) => sizeOf(copy));
  for (const [, restore] of copies) restore?.();
  reports.forEach((report, at) => report(sizes[at]!));
}
