'use client';

import { Moving } from '../../../motion/moving.js';
import type { Motion } from '../../../motion/track.js';
import { clamp, mod, opacityOf, round, shortWay } from '../../../numbers.js';
import { Line } from '../../../text/label.js';
import { theme } from '../../../theme.js';
import {
  angleOf,
  farthest,
  pillFor,
  rotate,
  translate,
  type Pill as Size,
} from '../../picture/geometry.js';
import { innerEdge, roomAround } from '../../picture/layout.js';
import { layOutTags } from '../tags/tag-layout.js';
import { definePart, type PartProps } from '../define-part.js';
import { anchorOf } from '../../picture/place.js';
import { Pill } from '../pill.js';
import { arcAt, ENDS, type ArcPose, type RotationArc } from './rotation-arc.js';

/** The share of the arc, from the head back, at which its text keeps farthest from some angles. */
function textShare(arrow: number, sweep: number, avoid: number[]): number {
  const room = (share: number) =>
    Math.min(
      60,
      ...[arrow, ...avoid].map((angle) => Math.abs(shortWay(arrow - share * sweep - angle, 360))),
    );
  const shares = avoid.length ? [0.8, 0.65, 0.35, 0.2] : [];
  return shares.reduce((best, share) => (room(share) > room(best) ? share : best), 0.5);
}

/** Where the text stands. On an arc too short to carry it, it waits just behind. */
function textPlace(pill: Size, { end, sweep, radius, share }: RotationArc): string {
  const along = (length: number) => angleOf(length, radius - 4);
  const half = along(pill.x + 3);
  const behind = clamp((2 * half + along(28) - sweep) / 6, 0, 1);
  const on = Math.max(sweep * share, half + along(20));
  const angle = end - on - behind * (Math.max(sweep, along(12)) + half - on);
  return translate(angle, Math.min(radius, farthest(pill, angle, radius + 13)));
}

/** The arc from the original first item to the arrow, with the offset on it. */
export const Rotation = /* @__PURE__ */ definePart<PartProps>('Rotation', (props, ring) => {
  const { layout, orientation, drawn, labels } = ring;
  const { arrow, perTravel } = orientation;
  const { ptr } = drawn.list;
  if (!drawn.hasHead) return null;

  const text = labels.offset(ptr - 1);
  const fontSize = layout.small * 1.1;
  const pill = pillFor(text, fontSize);
  const first = anchorOf(ring, 1, 'the first item');
  const rest = round(mod(arrow - first.angle, 360)) % 360;
  // A wide text would run into the centre if it stood beside it.
  const sides = layout.freeRadius - 2 * pill.x - 6 < layout.center && rest > 120 ? [90, 270] : [];
  const tags = layOutTags(ring).map((tag) => tag.angle + tag.skew);

  const pose = {
    end: arrow,
    sweep: rest,
    share: textShare(arrow, rest, [...tags, ...sides]),
    rim: innerEdge(layout, 1, false),
    radius: layout.freeRadius - (layout.tagRoom && layout.positionRadius === Infinity ? 14 : 19),
  };
  const motion = (draw: (arc: RotationArc) => object) =>
    ({
      pose,
      perTravel: { end: perTravel.arrow, sweep: perTravel.arrow - first.perTravel },
      period: { end: 360, sweep: 360 },
      draw: (now) => draw(arcAt(now, rest)),
    }) as Motion<keyof ArcPose>;

  // The arc fades as it closes into a full lap.
  const fading = clamp(roomAround(layout.scale, 1) * 0.7, 0.01, 14);
  const opacity = ({ sweep }: RotationArc) => opacityOf(Math.min(sweep, 360 - sweep) / fading);
  const { stroke = theme.originInk, strokeWidth = 2.4, ...others } = props;
  const line = { as: 'path', fill: 'none', stroke, strokeWidth } as const;
  const [still, turning] = perTravel.arrow
    ? (['foot', 'head'] as const)
    : (['head', 'foot'] as const);

  // Chromium repaints the whole ring when a shape changes or a nested group turns, but not when
  // an outermost group turns. So in motion, the end of the arc that travels is such a group.
  return (
    <>
      <Moving
        aria-hidden
        motion={motion((now) => ({ transform: rotate(now[turning]), opacity: opacity(now) }))}
      >
        <Moving
          {...line}
          motion={motion((now) => ({ d: now.resting ? '' : ENDS[turning](0, now) }))}
        />
      </Moving>
      <Moving
        data-part="rotation"
        aria-hidden
        {...others}
        motion={motion((now) => ({ opacity: opacity(now) }))}
      >
        <Moving
          {...line}
          motion={motion((now) => ({
            d: ENDS[still](now[still], now) + (now.resting ? ENDS[turning](now[turning], now) : ''),
          }))}
        />
        <Moving
          visibility={ptr === 1 ? 'hidden' : undefined}
          motion={motion((now) => ({ transform: textPlace(pill, now) }))}
        >
          <Pill size={pill} fill={theme.origin} />
          <Line size={fontSize} room={2 * pill.x - 3} fill={theme.onAccent} fontWeight={700}>
            {text}
          </Line>
        </Moving>
      </Moving>
    </>
  );
});
