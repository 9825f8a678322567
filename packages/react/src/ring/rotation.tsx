import { Line } from '../text/label.js';
import { clamp, mod, opacityOf, round, shortWay } from '../numbers.js';
import { Moving } from '../motion/moving.js';
import type { Motion } from '../motion/track.js';
import { textWidth } from '../text/text-width.js';
import { theme } from '../theme.js';
import type { Dial } from './dial.js';
import { angleOf, farthest, rotate, translate } from './geometry.js';
import { Pill } from './pill.js';
import { arcAt, ENDS, type Arc, type ArcPose } from './rotation-arc.js';

interface RotationProps {
  dial: Dial;
  /** The offset of the original first item from the head. Absent when it is in a window's gap. */
  first?: number;
  text: string;
  /** The angles of other arrows, which the text keeps away from. */
  avoid: number[];
  /** The radius of the centre. */
  clear: number;
}

/** The share of the arc, from the head back, at which its text keeps farthest from some angles. */
function textShare(arrow: number, sweep: number, avoid: number[], preferred: number): number {
  const room = (share: number) =>
    Math.min(
      60,
      ...[arrow, ...avoid].map((angle) => Math.abs(shortWay(arrow - share * sweep - angle, 360))),
    );
  const shares = avoid.length ? [0.8, 0.65, 0.5, 0.35, 0.2, 0.95] : [];
  return shares.reduce((best, share) => (room(share) > room(best) ? share : best), preferred);
}

/** The arc from the original first item to the head, with the offset on it. */
export function Rotation({
  dial: { plan, arrow, pace },
  first,
  text,
  avoid,
  clear,
}: RotationProps) {
  const size = plan.small * 1.15;
  const width = textWidth(text) * size * 1.05;
  const pill = { x: width / 2 + size * 0.55, y: size * 0.82 };
  const rest = first === undefined ? 180 : round(mod(-first * plan.slot, 360)) % 360;

  // A wide text would run into the centre if it stood beside it.
  const sides = plan.hollow - 2 * pill.x - 4 < clear && rest > 120 ? [90, 270] : [];
  const share = textShare(arrow, rest, [...avoid, ...sides], first === undefined ? 1 : 0.5);

  const part = (draw: (arc: Arc) => object) =>
    ({
      pose: {
        end: arrow,
        sweep: rest,
        radius: plan.hollow - 17,
        share,
      },
      pace: { end: pace.arrow, sweep: first === undefined ? 0 : plan.slot },
      period: { end: 360, sweep: 360 },
      draw: (pose) => draw(arcAt(pose, rest)),
    }) as Motion<keyof ArcPose>;

  // The arc fades as it closes into a full lap.
  const opacity = ({ sweep }: Arc) =>
    opacityOf(Math.min(sweep, 360 - sweep) / Math.min(plan.slot * 0.7, 14));
  const line = { fill: 'none', stroke: theme.originInk, strokeWidth: 2.5 };
  const [still, turning] = pace.arrow ? (['foot', 'head'] as const) : (['head', 'foot'] as const);

  // Chromium repaints the whole ring when a shape changes or a nested group turns, but not when
  // an outermost group turns. So in motion, the end of the arc that travels is such a group.
  return (
    <>
      <Moving
        aria-hidden
        motion={part((now) => ({ transform: rotate(now[turning]), opacity: opacity(now) }))}
      >
        <Moving
          as="path"
          {...line}
          motion={part((now) => ({ d: now.resting ? '' : ENDS[turning](0, now) }))}
        />
      </Moving>
      <Moving data-part="rotation" aria-hidden motion={part((now) => ({ opacity: opacity(now) }))}>
        <Moving
          as="path"
          {...line}
          motion={part((now) => ({
            d: ENDS[still](now[still], now) + (now.resting ? ENDS[turning](now[turning], now) : ''),
          }))}
        />
        <Moving
          visibility={first === 0 ? 'hidden' : undefined}
          motion={part(({ end, sweep, radius, share: back }) => {
            // On an arc too short to carry it, the text waits just behind.
            const along = (length: number) => angleOf(length, radius - 4);
            const half = along(pill.x + 3);
            const behind = clamp((2 * half + along(20) - sweep) / 6, 0, 1);
            const on = Math.max(sweep * back, half + along(19));
            const angle = end - on - behind * (Math.max(sweep, along(12)) + half - on);
            return {
              transform: translate(angle, Math.min(radius, farthest(pill, angle, radius + 13))),
            };
          })}
        >
          <Pill size={pill} fill={theme.origin} />
          <Line size={size} room={2 * pill.x - 3} fill={theme.onAccent} fontWeight={700}>
            {text}
          </Line>
        </Moving>
      </Moving>
    </>
  );
}
