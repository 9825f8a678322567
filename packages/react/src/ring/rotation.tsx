import { Line } from '../scene/label.js';
import { clamp, mod, round } from '../scene/numbers.js';
import { Sprite } from '../scene/sprite.js';
import type { Motion } from '../scene/stage.js';
import { textWidth } from '../scene/text-width.js';
import { theme } from '../theme.js';
import type { Dial } from './dial.js';
import { angleOf, arc, farthest, point, translate } from './geometry.js';
import { Pill } from './pill.js';

interface RotationProps {
  dial: Dial;
  /** The offset of the original first item from the head. Absent when it is in a window's gap. */
  first?: number;
  text: string;
  /** The angles of other arrows, which the text keeps away from. */
  avoid: number[];
}

/** The share of the arc, from the head back, at which its text is farthest from any arrow. */
function textShare(arrow: number, sweep: number, avoid: number[]): number {
  const room = (share: number) =>
    Math.min(
      70,
      ...[arrow, ...avoid].map(
        (angle) => 180 - Math.abs(mod(arrow - share * sweep - angle, 360) - 180),
      ),
    );
  const shares = avoid.length ? [0.5, 0.35, 0.65, 0.2, 0.8, 0.95] : [0.5];
  return shares.reduce((best, share) => (room(share) > room(best) ? share : best));
}

/** The arc from the original first item to the head, with the offset on it. */
export function Rotation({ dial: { plan, arrow, perStep }, first, text, avoid }: RotationProps) {
  const size = plan.small * 1.15;
  const width = textWidth(text) * size * 1.05;
  const pill = { x: width / 2 + size * 0.55, y: size * 0.82 };
  const rest = first === undefined ? 180 : round(mod(-first * plan.slot, 360)) % 360;

  const part = (draw: (end: number, sweep: number, radius: number, share: number) => object) =>
    ({
      pose: {
        end: arrow,
        sweep: rest,
        radius: plan.hollow - 17,
        share: first === undefined ? 1 : textShare(arrow, rest, avoid),
      },
      perStep: { end: perStep.arrow, sweep: first === undefined ? 0 : plan.slot },
      period: { end: 360, sweep: 360 },
      draw: ({ end, sweep, radius, share }) => draw(end, mod(sweep, 360), radius, share),
    }) as Motion<'end' | 'sweep' | 'radius' | 'share'>;

  // The arc stops short of the arrow, and fades as it closes into a full lap.
  const stop = (radius: number) => angleOf(12, radius);
  const fade = Math.min(plan.slot * 0.7, 14);

  return (
    <Sprite
      data-part="rotation"
      aria-hidden
      fill={theme.originInk}
      motion={part((_, sweep) => ({
        opacity: round(Math.min(1, sweep / fade, (360 - sweep) / fade)),
      }))}
    >
      <Sprite
        as="path"
        fill="none"
        stroke={theme.originInk}
        strokeWidth={2.5}
        motion={part((end, sweep, radius) => {
          const tip = end - Math.min(stop(radius), sweep * 0.55);
          const barb = tip - angleOf(Math.min(6, sweep / 3), radius);
          const spread = Math.min(4.6, sweep / 4);
          const head = `M${point(barb, radius + spread)}L${point(tip, radius)} ${point(barb, radius - spread)}`;
          const foot = `M${point(end - sweep, radius - 3)}L${point(end - sweep, radius + 8)}`;
          return { d: arc(end - sweep, tip, radius) + head + foot };
        })}
      />
      <Sprite
        visibility={first === 0 ? 'hidden' : undefined}
        motion={part((end, sweep, radius, share) => {
          // On an arc too short to carry it, the text waits just behind.
          const half = angleOf(pill.x + 3, radius - 6);
          const needed = 2 * half + stop(radius) + angleOf(8, radius);
          const behind = clamp((needed - sweep) / 6, 0, 1);
          const on = Math.max(sweep * share, half + stop(radius) + angleOf(7, radius));
          const angle = end - on - behind * (Math.max(sweep, stop(radius)) + half - on);
          return {
            transform: translate(angle, Math.min(radius, farthest(pill, angle, radius + 13))),
          };
        })}
      >
        <Pill size={pill} fill={theme.origin} />
        <Line size={size} room={width + 4} fill={theme.onAccent} fontWeight={700}>
          {text}
        </Line>
      </Sprite>
    </Sprite>
  );
}
