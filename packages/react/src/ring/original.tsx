import { Line } from '../scene/label.js';
import { round } from '../scene/numbers.js';
import { Sprite } from '../scene/sprite.js';
import { theme, tint } from '../theme.js';
import { angleOf, arc, cos, sin, translate } from './geometry.js';
import { SPACING, type Badge, type OriginalLayout } from './original-layout.js';
import { Pill } from './pill.js';

interface OriginalProps {
  layout: OriginalLayout;
  ptr: number;
  marksFirst: boolean;
}

/** The fixed outer ring. The first position and the pointer's stand out. */
export function Original({ layout, ptr, marksFirst }: OriginalProps) {
  const { badges, orbit, size } = layout;
  const margin = ({ x, y, angle }: Badge) =>
    angleOf(Math.min(x / Math.abs(cos(angle)), y / Math.abs(sin(angle))) + 5, orbit);
  const dots = badges.map((badge, at) => {
    const next = badges[at + 1] ?? badges[0]!;
    return arc(badge.angle + margin(badge), (next.angle || 360) - margin(next), orbit);
  });

  return (
    <g data-part="original" aria-hidden>
      <Sprite
        key={`of ${badges.length}`}
        as="path"
        d={dots.join('')}
        fill="none"
        stroke={theme.line}
        strokeWidth={1.4}
        strokeDasharray="0 6"
        motion={{
          pose: { opacity: 1 },
          unseen: { opacity: -2 },
          draw: ({ opacity }) => ({ opacity: round(Math.max(0, opacity)) }),
        }}
      />
      {badges.map((badge) => {
        const { position, label, positionWidth, labelWidth } = badge;
        const [color, fill] =
          badge.ptr === ptr
            ? [theme.accentInk, tint(theme.accent, 16)]
            : marksFirst && badge.ptr === 1
              ? [theme.originInk, tint(theme.origin, 12)]
              : [undefined, theme.surface];
        const gap = SPACING * size;
        return (
          <Sprite
            key={badge.ptr}
            fill={color ?? theme.muted}
            fontWeight={color ? 700 : 400}
            motion={{
              pose: { angle: badge.angle, orbit, opacity: 1 },
              unseen: { angle: Math.min(360, badge.angle + 20), opacity: 0 },
              draw: (pose) => ({
                transform: translate(pose.angle, pose.orbit),
                opacity: round(pose.opacity),
              }),
            }}
          >
            <Pill size={badge} fill={fill} stroke={badge.ptr === ptr ? color : undefined} />
            <Line
              x={label ? round(-(labelWidth + gap) / 2) : 0}
              size={label ? size * 0.85 : size}
              room={positionWidth + 2}
            >
              {position}
            </Line>
            {label && (
              <path
                d={`M${round((positionWidth - labelWidth) / 2)} ${round(-size / 2)}v${round(size)}`}
                stroke={color ?? theme.line}
                opacity={0.45}
              />
            )}
            {label && (
              <Line
                x={round((positionWidth + gap) / 2)}
                size={size}
                room={labelWidth + 2}
                fill={color ?? theme.text}
              >
                {label}
              </Line>
            )}
          </Sprite>
        );
      })}
    </g>
  );
}
