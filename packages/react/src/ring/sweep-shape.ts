/* What it takes to lay out a ring of which only an arc is drawn. A ring that is given none does not carry it. */
import { WHOLE, WHOLE_UNWRAPPED, windowOf } from '../motion/extent.js';
import { clamp, round } from '../numbers.js';
import { refuse } from '../refuse.js';
import { angleFor, cos, SIDE } from './picture/geometry.js';
import type { LayoutInput } from './picture/layout.js';
import { evenScale, placedScale } from './picture/scale.js';
import { even, type Spacing } from './picture/spacing.js';
import type { Box, Shape, Sweep } from './picture/sweep.js';

function boxFor(
  middle: number,
  half: number,
  shift: number,
  radius: number,
  outside: boolean,
): Box {
  const reach = radius + 9;
  // Each is an angle, a distance, and half the width and height of what may stand there.
  const spots: [number, number, number, number][] = [[middle, shift, 68, 36]];
  for (let step = -36; step <= 36; step++) {
    const angle = middle + (step * half) / 36;
    spots.push([angle, SIDE / 2 - reach, reach, reach]);
    if (outside) spots.push([angle, 70, reach, reach], [angle, 150, 100, 54]);
  }
  const edge = (way: number) => {
    const extents = spots.map(([angle, far, x, y]) => far * cos(angle - way) + (way % 180 ? x : y));
    return Math.min(SIDE / 2, Math.ceil(round(Math.max(...extents))));
  };
  const [top, right, bottom, left] = [0, 90, 180, 270].map(edge) as Box;
  return [-left, -top, left + right, top + bottom];
}

/**
 * All items in a row with two ends, so that no angle leads over the wrap. Those with angles of their
 * own keep their share of the lap. Otherwise the first and the last are at the ends.
 */
function spreadOver(half: number, { uneven, count, placed }: LayoutInput): Spacing {
  const { slots, angleAt } = uneven ?? evenScale(count);
  const [from, to] = placed ? [0, 360] : [angleAt(1), angleAt(slots)];
  const rate = Math.min(1, (2 * half) / (to - from));
  const squeeze = (angle: number) => (angle - (from + to) / 2) * rate;
  const spread = placedScale(Array.from({ length: slots }, (_, at) => squeeze(angleAt(at + 1))));
  const placeAt = (angle: number) => clamp(spread.placeAt(angle), 1, slots);
  return { extent: WHOLE_UNWRAPPED, scale: { ...spread, placeAt }, isEven: false, squeeze };
}

/** A window whose outermost items are at the ends. `least` is the angle that an item needs. */
function windowIn(half: number, { count, sampled }: LayoutInput, least: number): Spacing {
  // A window of two would show only the head.
  if (count === 2 && !sampled && half >= least) {
    return { extent: WHOLE, scale: placedScale([0, Math.min(half, 60)]), isEven: false };
  }
  const extent = windowOf(Math.min(count, (2 * half) / least + 1, 360 / least));
  const apart = extent.reach ? half / extent.reach : Math.max(2 * half, least, 30);
  return even(extent, Math.max(360 / apart, 2 * extent.reach + 1));
}

function sweepOf(
  degrees: number,
  middle: number,
  outside: boolean,
  radius = 40,
): Sweep | undefined {
  if (degrees === 360) return undefined;
  const half = degrees / 2;
  const shift = outside ? 0 : Math.max(0, Math.min((130 - half) * 0.7, 48, 128 - 2 * radius));
  return {
    middle,
    half,
    shift,
    box: boxFor(middle, half, shift, radius, outside),
    spaceOut(input, wanted, orbit) {
      if (input.turnsPointer) return spreadOver(half, input);
      if (input.uneven || !input.count) return undefined;
      return windowIn(half, input, angleFor(Math.max(wanted, outside ? 22 : 29) + 6, orbit));
    },
    // Its ends are pale if more items lie beyond.
    opacityAt(offset, { extent, items, list }) {
      const goesOn = extent.kind === 'window' && extent.reach > 1 && items.length < list.size;
      return goesOn ? 1 - 0.38 * clamp(Math.abs(offset) - extent.reach + 1, 0, 1) : 1;
    },
  };
}

/**
 * The `shape` of a ring of which only so many degrees are drawn, as with `CListRing`'s `sweep`.
 *
 * @example
 * <Ring.Root items={months} shape={Ring.sweep(180)} aria-label="Month">…</Ring.Root>
 */
export function sweep(degrees: number): Shape {
  if (!(Number.isFinite(degrees) && degrees > 0 && degrees <= 360)) {
    refuse('sweep', 'a number of degrees, above 0 and up to 360', degrees);
  }
  return { degrees, layOut: sweepOf };
}
