import { useState } from 'react';
import type { DrawnItem } from '../../../motion/drawn-item.js';
import { fadeAtEdge } from '../../../motion/extent.js';
import { Moving } from '../../../motion/moving.js';
import { opacityOf, round } from '../../../numbers.js';
import { Label } from '../../../text/label.js';
import { inkOn, theme } from '../../../theme.js';
import { Portrait } from '../../../view/portrait.js';
import { Sign } from '../../../view/sign.js';
import type { RingState } from '../../picture/context.js';
import { arcTo, point, rotate, sin, translate } from '../../picture/geometry.js';
import { fadeAtEnds } from '../../picture/sweep.js';
import type { SectorText } from './sector-text.js';
import { angleOfItem, isCarried } from '../carried.js';
import { named, optionProps } from '../option.js';

export interface Wedge {
  /** The angles of its edges, from the item's own. */
  from: number;
  to: number;
  inner: number;
  outer: number;
}

export function wedgePath({ from, to, inner, outer }: Wedge): string {
  if (!(to > from)) return '';
  // A whole lap has no edges.
  const across = to - from > 359.99 ? 'M' : 'L';
  return (
    `M${point(from, outer)}${arcTo(from, to, outer)}` +
    `${across}${point(to, inner)}${inner ? arcTo(to, from, inner) : ''}z`
  );
}

interface SectorProps {
  item: DrawnItem;
  ring: RingState;
  wedge: Wedge;
  color: string;
  text?: SectorText;
  portrait?: { radius: number; distance: number };
  flips: boolean;
  /** The degrees by which a wheel holds it turned. */
  tilt: number;
  /** Whether another has won. */
  hasLost: boolean;
}

/** One item as a wedge on its way round. */
export function Sector(props: SectorProps) {
  const { item, ring, wedge, text, flips, portrait, tilt, hasLost } = props;
  const { orientation, layout, drawn } = ring;
  const { offset, exit } = item;
  const { mark, content, disabled } = item.look;
  const { extent, scale, sweep } = layout;
  const { from, to, outer } = wedge;
  const angle = angleOfItem(item, ring);
  const middle = (from + to) / 2;
  const scrolls = +(extent.kind === 'window');
  const edited = drawn.edited || exit === 'removed';
  const turning = { perTravel: { angle: orientation.perTravel.items }, period: { angle: 360 } };
  const showsLabel = !!text && !text.cut && content == null;
  const lifted = isCarried(item, ring);
  const muted = mark === 'muted' || disabled;
  const isDim = muted || hasLost || mark === 'empty';
  // On its way out, its place and the colour for that are another's.
  const [color, setColor] = useState(props.color);
  if (!exit && color !== props.color) setColor(props.color);
  const distance = text?.distance ?? outer * 0.7;

  // What the end of a sweep would cut through fades before it gets there.
  const uncut = sweep && turning.perTravel.angle ? { ...sweep, half: sweep.half - 14 } : undefined;
  const opacityAt = (at: number) => opacityOf(fadeAtEnds(at + middle, uncut));

  const drawing = (
    <>
      <Moving
        as="path"
        fill={color}
        fillOpacity={mark === 'empty' ? 0.08 : muted ? 0.22 : hasLost ? 0.34 : undefined}
        stroke="#fff"
        strokeOpacity={0.55}
        strokeWidth={round(Math.min(1.2, (to - from) / 8))}
        motion={{
          pose: { from, to },
          unseen: edited ? { from: 0, to: 0 } : undefined,
          leaving: !!exit,
          draw: (pose) => ({ d: wedgePath({ ...wedge, ...pose }) }),
        }}
      />
      {(text || content != null) && (
        <Moving
          fill={isDim ? theme.muted : inkOn(color)}
          fontWeight={muted ? 400 : 600}
          textDecoration={muted ? 'line-through' : undefined}
          motion={{
            ...turning,
            pose: { angle, distance },
            leaving: !!exit,
            // On the left a label turns over, so that it is never read upside down.
            draw: (pose) => ({
              transform: `${rotate(middle)} translate(0 ${round(-pose.distance)}) ${rotate(
                flips && sin(pose.angle + middle + tilt) < -1e-4 ? 90 : -90,
              )}`,
              opacity: opacityAt(pose.angle),
            }),
          }}
        >
          {content ?? <Label text={text!} />}
        </Moving>
      )}
      {portrait && (
        <Moving
          data-part="portrait"
          fill={theme.tag}
          opacity={isDim ? 0.55 : undefined}
          motion={{
            ...turning,
            pose: { angle },
            leaving: !!exit,
            draw: (pose) => ({
              transform: `${translate(middle, portrait.distance)} ${rotate(-pose.angle - tilt)}`,
              opacity: opacityAt(pose.angle),
            }),
          }}
        >
          <circle r={round(portrait.radius)} fill="#fff" />
          <Portrait src={item.look.image} label={item.look.label} radius={portrait.radius - 1.5} />
        </Moving>
      )}
      {mark && (
        <g transform={`translate(0 ${round(12 - outer)}) ${rotate(-angle - tilt)}`}>
          <Sign mark={mark} x={0} y={0} scale={Math.min(1, (to - from) / 6)} />
        </g>
      )}
    </>
  );

  return (
    <Moving
      motion={{
        pose: { angle, opacity: lifted ? 0.8 : 1, offset: scrolls * offset },
        perTravel: { ...turning.perTravel, offset: (-scrolls * scale.slots) / 360 },
        period: turning.period,
        unseen: edited ? { opacity: 0 } : undefined,
        target: +lifted,
        leaving: !!exit,
        draw: (pose) => ({
          transform: rotate(pose.angle),
          opacity: opacityOf(pose.opacity * fadeAtEdge(pose.offset, extent)),
        }),
      }}
      {...optionProps(item, ring, showsLabel)}
    >
      {named(item, ring, showsLabel, drawing)}
    </Moving>
  );
}
