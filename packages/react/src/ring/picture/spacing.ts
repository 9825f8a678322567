/* Which items a ring draws, and at which angles. */
import { WHOLE, windowOf, type Extent } from '../../motion/extent.js';
import { clamp } from '../../numbers.js';
import { HALO, noteRadius } from './disc-sizes.js';
import type { FontSizes } from './font-sizes.js';
import { angleFor, angleOf } from './geometry.js';
import type { LayoutInput } from './layout.js';
import { evenScale, type Scale } from './scale.js';

export interface Spacing {
  extent: Extent;
  scale: Scale;
  /** Where the items are spread over a sweep: the angle for one of a whole lap. */
  squeeze?: (angle: number) => number;
  /** Whether all places are the same angle apart, over the wrap too. */
  isEven: boolean;
}

export const even = (extent: Extent, slots: number): Spacing => ({
  extent,
  scale: evenScale(slots),
  isEven: true,
});

/**
 * A window of as many items as stay legible. The rest of the lap is its gap, which holds a note or,
 * if it pins the first item, that between two notes.
 */
function inWindow(input: LayoutInput, radius: number, orbit: number, fonts: FontSizes): Spacing {
  const fitting = Math.floor(360 / angleFor(radius, orbit));
  const note = 2 * noteRadius(fonts);
  const gapWidth = 8 + (input.pinsFirst ? 2 * (note + radius) : note);
  const gap = Math.ceil(gapWidth / (2 * radius));
  const extent = windowOf(Math.min(input.count, fitting - gap));
  const drawn = 2 * extent.reach + 1;
  const gapShare = angleOf(gapWidth, orbit) / 360;
  return even(extent, drawn + clamp(Math.ceil((drawn * gapShare) / (1 - gapShare)), 1, gap));
}

/** `radius` is what a disc would like in a window, and `outer` how far the discs may reach. */
export function spaceOut(
  input: LayoutInput,
  radius: number,
  outer: number,
  fonts: FontSizes,
): Spacing {
  const { uneven, sweep, count } = input;
  const orbit = outer - HALO - radius;
  const swept = sweep?.spaceOut(input, radius, orbit);
  if (swept) return swept;
  if (uneven) return { extent: WHOLE, scale: uneven, isEven: false };
  return input.sampled ? inWindow(input, radius, orbit, fonts) : even(WHOLE, count);
}
