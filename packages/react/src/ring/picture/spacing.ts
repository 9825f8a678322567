/* Which items a ring draws, and at which angles. */
import { WHOLE, WHOLE_UNWRAPPED, windowOf, type Extent } from '../../motion/extent.js';
import { clamp } from '../../numbers.js';
import { HALO, noteRadius } from './disc-sizes.js';
import type { FontSizes } from './font-sizes.js';
import { angleOf } from './geometry.js';
import type { LayoutInput } from './layout.js';
import { evenScale, placedScale } from './scale.js';
import { spreadOver, type SpreadScale, type Sweep } from './sweep.js';

export interface Spacing {
  extent: Extent;
  scale: SpreadScale;
  /** Whether all places are the same angle apart, over the wrap too. */
  isEven: boolean;
}

const even = (extent: Extent, slots: number): Spacing => ({
  extent,
  scale: evenScale(slots),
  isEven: true,
});

/** The angle from one disc to the next if they touch. */
const angleFor = (radius: number, orbit: number) =>
  angleOf(2 * Math.asin(Math.min(1, radius / orbit)), 1);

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

/** A window whose outermost items are at the ends of a sweep. `least` is the angle that an item needs. */
function inSweep({ half }: Sweep, { count, sampled }: LayoutInput, least: number): Spacing {
  // A window of two would show only the head.
  if (count === 2 && !sampled && half >= least) {
    return { extent: WHOLE, scale: placedScale([0, Math.min(half, 60)]), isEven: false };
  }
  const extent = windowOf(Math.min(count, (2 * half) / least + 1, 360 / least));
  const apart = extent.reach ? half / extent.reach : Math.max(2 * half, least, 30);
  return even(extent, Math.max(360 / apart, 2 * extent.reach + 1));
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
  if (sweep && input.turnsPointer) {
    const scale = spreadOver(sweep, uneven ?? evenScale(count), input.placed);
    return { extent: WHOLE_UNWRAPPED, scale, isEven: false };
  }
  if (uneven) return { extent: WHOLE, scale: uneven, isEven: false };
  if (sweep && count)
    return inSweep(
      sweep,
      input,
      angleFor(Math.max(radius, input.labelsOutside ? 22 : 29) + 6, orbit),
    );
  return input.sampled ? inWindow(input, radius, orbit, fonts) : even(WHOLE, count);
}
