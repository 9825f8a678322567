import { memo } from 'react';
import { Line } from '../text/label.js';
import { opacityOf, round } from '../numbers.js';
import { Moving } from '../motion/moving.js';
import { theme, tint } from '../theme.js';
import { angleOf, arc, cos, sin } from './geometry.js';
import { SPACING, type Badge, type OriginalLayout } from './original-layout.js';
import { Pill } from './pill.js';

interface PlaceProps {
  badge: Badge;
  layout: OriginalLayout;
  isHead: boolean;
  isFirst: boolean;
}

// A step changes only two of these. They have no transforms, as each would add to the cost of a frame.
const Place = /* @__PURE__ */ memo(function Place({
  badge,
  layout: { orbit, size },
  isHead,
  isFirst,
}: PlaceProps) {
  const { angle, position, label, positionWidth, labelWidth } = badge;
  const color = isHead ? theme.accentInk : isFirst ? theme.originInk : undefined;
  const [x, y] = [orbit * sin(angle), -orbit * cos(angle)];
  const gap = label ? SPACING * size : 0;
  return (
    <g fill={color ?? theme.muted} fontWeight={color && 700}>
      <Pill
        size={badge}
        at={[x, y]}
        fill={color ? tint(color, 10) : theme.surface}
        stroke={isHead ? color : undefined}
      />
      <Line
        x={round(x - (labelWidth + gap) / 2)}
        y={y}
        size={label ? size * 0.85 : size}
        room={positionWidth + 4}
      >
        {position}
      </Line>
      {label && (
        <>
          <path
            d={`M${round(x + (positionWidth - labelWidth) / 2)} ${round(y - size / 2)}v${round(size)}`}
            stroke={tint(color ?? theme.line, 45)}
          />
          <Line
            x={round(x + (positionWidth + gap) / 2)}
            y={y}
            size={size}
            room={labelWidth + 2}
            fill={color ?? theme.text}
          >
            {label}
          </Line>
        </>
      )}
    </g>
  );
});

interface OriginalProps {
  layout: OriginalLayout;
  ptr: number;
  marksFirst: boolean;
}

/** The fixed outer ring. The first position and the pointer's stand out. */
export function Original({ layout, ptr, marksFirst }: OriginalProps) {
  const { badges, orbit } = layout;
  const margin = ({ x, y, angle }: Badge) =>
    angleOf(Math.min(x / Math.abs(cos(angle)), y / Math.abs(sin(angle))) + 5, orbit);
  const dots = badges.map((badge, at) => {
    const next = badges[at + 1] ?? badges[0]!;
    return arc(badge.angle + margin(badge), (next.angle || 360) - margin(next), orbit);
  });

  return (
    <Moving key={badges.length} data-part="original" aria-hidden motion={FADE_IN}>
      <path
        d={dots.join('')}
        fill="none"
        stroke={theme.line}
        strokeWidth={1.4}
        strokeDasharray="0 6"
      />
      {badges.map((badge) => (
        <Place
          key={badge.ptr}
          badge={badge}
          layout={layout}
          isHead={badge.ptr === ptr}
          isFirst={marksFirst && badge.ptr === 1}
        />
      ))}
    </Moving>
  );
}

/** After an edit, the new outer ring appears as the items reach their places. */
const FADE_IN = {
  pose: { opacity: 1 },
  unseen: { opacity: 0 },
  draw: (pose: { opacity: number }) => ({ opacity: opacityOf(pose.opacity) }),
};
