import type { Pin as StepPin } from '@clist/core/lessons';
import { clamp, round } from '../../numbers.js';
import { Pin, useRing } from '../../ring/index.js';
import { textWidth } from '../../text/text-width.js';
import { theme } from '../../theme.js';
import { Chip, moveTo } from './chip.js';
import { trackOf } from './lines.js';

const SIZE = 15;
const HALF_HEIGHT = 12;

/** Where a label may stand, nearest first: how far in from the track, and how many degrees aside. */
const TRIES = /* @__PURE__ */ [0, 14, 28, 42, 56].flatMap((depth) =>
  [0, 7, -7, 14, -14, 22, -22].map((skew) => ({ depth, skew })),
);

/** A label's middle, about the ring's centre, and the way to it from its dot. */
type Spot = Record<'x' | 'y' | 'dx' | 'dy' | 'halfWidth', number>;

const radians = (degrees: number) => (degrees * Math.PI) / 180;

/** The first spot for each label that is clear of those before it, if it has one. */
function findSpots(pins: readonly StepPin[], angleOf: (pin: StepPin) => number, track: number) {
  const spots = new Map<StepPin, Spot>();
  for (const pin of pins) {
    const halfWidth = clamp((textWidth(`${pin.label}`) * SIZE) / 2 + 7, HALF_HEIGHT, 34);
    const own = radians(angleOf(pin));
    const taken = [...spots.values()];
    const spot = TRIES.map(({ depth, skew }): Spot => {
      const [sin, cos] = [Math.sin(own + radians(skew)), Math.cos(own + radians(skew))];
      const distance = track - depth - 14 - HALF_HEIGHT - (halfWidth - HALF_HEIGHT) * Math.abs(sin);
      const [x, y] = [distance * sin, -distance * cos];
      return { x, y, halfWidth, dx: x - track * Math.sin(own), dy: y + track * Math.cos(own) };
    }).find(({ x, y }) =>
      taken.every(
        (other) =>
          Math.abs(other.x - x) > other.halfWidth + halfWidth + 2 ||
          Math.abs(other.y - y) > 2 * HALF_HEIGHT + 2,
      ),
    );
    if (spot) spots.set(pin, spot);
  }
  return spots;
}

/** The line from a dot to the rim of its label. */
function leader({ dx, dy, halfWidth }: Spot): string {
  const share = 1 - 1 / Math.hypot(dx / halfWidth, dy / HALF_HEIGHT);
  return `M0 0L${round(dx * share)} ${round(dy * share)}`;
}

/** Each pin as a dot at its place, with its label further in if there is room. */
export function Pins({ pins }: { pins: readonly StepPin[] }) {
  const { radii, angleOf } = useRing();
  const track = trackOf(radii);
  const place = (some: readonly StepPin[]) => findSpots(some, ({ at }) => angleOf(at), track);
  const inOrder = place(pins);
  const rank = ({ mark }: StepPin) => (mark === 'active' ? 0 : mark ? 1 : 2);
  // Labels hold still as marks change, unless a marked one would be left out.
  const spots = pins.some((pin) => pin.mark && !inOrder.has(pin))
    ? place(pins.toSorted((a, b) => rank(a) - rank(b)))
    : inOrder;
  const radius = track / radii.items;
  // All lines come first, so that none is drawn over a label.
  return (
    <>
      {pins.map((pin, at) => (
        <Pin key={at} at={pin.at} radius={radius} data-part="dot">
          {spots.has(pin) && <path d={leader(spots.get(pin)!)} stroke={theme.line} />}
          <circle r={pin.mark ? 6 : 4} fill="#fff" stroke={theme.tag} strokeWidth={2} />
        </Pin>
      ))}
      {pins.map((pin, at) => {
        const spot = spots.get(pin);
        return (
          spot && (
            <Pin key={at} at={pin.at} radius={radius} data-mark={pin.mark}>
              <g transform={moveTo(spot.dx, spot.dy)}>
                <Chip
                  text={`${pin.label}`}
                  x={spot.halfWidth}
                  y={HALF_HEIGHT}
                  corner={HALF_HEIGHT}
                  size={SIZE}
                  mark={pin.mark}
                  color={pin.color}
                />
              </g>
            </Pin>
          )
        );
      })}
    </>
  );
}
