import type { DrawnList } from '../../motion/drawn-list.js';
import type { Scale } from './scale.js';

/** Which way a ring faces for one version of its list. Angles are on screen: clockwise from the top. */
export interface Orientation {
  /** The angle of the arrow, and so of the head. */
  arrow: number;
  /** The angle of the scale's 0, which turns with the items. */
  zero: number;
  /** How far the arrow and the items turn for each degree that the list travels. One of the two is 0. */
  perTravel: { arrow: number; items: number };
  /** The angle of what is `offset` steps from the head. */
  angleAt: (offset: number) => number;
}

/** The head's place on the scale. A window's scale has a place for each slot, not for each item. */
export const headPlace = ({ extent, headSlot, list }: DrawnList): number =>
  extent.kind === 'window' ? headSlot + 1 : Math.max(1, list.ptr);

/** The degrees from the head to what is `offset` steps on. */
export const degreesTo = (scale: Scale, head: number, offset: number): number =>
  scale.angleAt(head + offset) - scale.angleAt(head);

/** The steps from the head to the item whose share holds what is `degrees` on. */
export const stepsTo = (scale: Scale, head: number, degrees: number): number =>
  // Items may stand at the same angle, and then the head itself is meant.
  Math.abs(degrees) < 1e-9 ? 0 : scale.placeAt(scale.angleAt(head) + degrees) - head;

export function orientationOf(
  scale: Scale,
  drawn: DrawnList,
  rotate: 'ring' | 'pointer',
  startAngle: number,
): Orientation {
  const head = headPlace(drawn);
  const turns = +(rotate === 'pointer');
  const arrow = startAngle + turns * scale.angleAt(head);
  return {
    arrow,
    zero: arrow - scale.angleAt(head),
    perTravel: { arrow: turns, items: turns - 1 },
    angleAt: (offset) => arrow + degreesTo(scale, head, offset),
  };
}
