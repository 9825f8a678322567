import type { SyntheticEvent } from 'react';
import { CONTROLS, FIELDS } from '../controls-within.js';

type RingEvent = SyntheticEvent<Element>;

/**
 * Whether an event is the ring's own, and not from a portal or from a control that is drawn in it.
 * A button or a link in an item is part of that item.
 */
export function isOwn(event: RingEvent): boolean {
  const { target, currentTarget: svg } = event;
  const control = (target as Element).closest(ptrAt(event) ? FIELDS : CONTROLS);
  return svg.contains(target as Node) && (control === svg || !svg.contains(control));
}

/** The ptr of this ring's item that an event is on, or on whose label. Items of a ring around it or within it are not its own. */
export function ptrAt({ target, currentTarget: svg }: RingEvent): number | undefined {
  for (let node = target as Element | null; node && node !== svg; node = node.parentElement) {
    if (node.matches('[data-part=item], [data-part=label]') && node.closest('svg') === svg) {
      return Number(node.getAttribute('data-ptr'));
    }
  }
  return undefined;
}

/** Where a pointing device is about the ring's centre, in degrees and the ring's units. */
export function polarOf(svg: SVGSVGElement, at: { clientX: number; clientY: number }) {
  // Test environments have no layout, and some no matrix.
  const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = svg.getScreenCTM?.() ?? {};
  const [across, down, area] = [at.clientX - e, at.clientY - f, a * d - b * c];
  const [x, y] = [(d * across - c * down) / area, (a * down - b * across) / area];
  return { angle: (Math.atan2(x, -y) * 180) / Math.PI, distance: Math.hypot(x, y) };
}
