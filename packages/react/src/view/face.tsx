import type { ReactNode } from 'react';
import { inkOn, isHollow, markColor, theme, tint } from '../theme.js';
import { clamp, round } from '../numbers.js';
import { Sign } from './sign.js';

interface FaceProps {
  /** Half the width and half the height. */
  x: number;
  y: number;
  /** The corners' radius. Without one, the face is a disc. */
  corner?: number;
  /** The room beside it, for the halo of the head. */
  spacing: number;
  isHead: boolean;
  isFirst: boolean;
  mark?: string;
  color?: string;
  /** Whether the head needs a ring round it, as its fill is not the accent or is covered. */
  ringed?: boolean;
  children: ReactNode;
}

const DASHES = new Map<string | undefined, string>([
  ['empty', '0 2'],
  ['freed', '2 2'],
  ['lost', '2 2'],
]);

/** An item's outline, fill and state, about 0,0. Each state differs in shape as well as colour. */
export function Face(props: FaceProps) {
  const { x, y, corner, spacing, isHead, isFirst, mark, color, ringed = !!color, children } = props;
  const marked = mark && markColor(mark);
  const hollow = isHollow(mark);
  const dashes = !isHead && DASHES.get(mark);
  const weight = Math.min(1, 0.3 + y / 28);
  const halo = clamp(spacing - 0.6, 2, 5.6 * weight);
  const outline = (grow: number, paint: object) =>
    corner ? (
      <rect
        x={round(-x - grow)}
        y={round(-y - grow)}
        width={round(2 * (x + grow))}
        height={round(2 * (y + grow))}
        rx={round(corner + grow)}
        {...paint}
      />
    ) : (
      <circle r={round(x + grow)} {...paint} />
    );

  const fill = isHead
    ? theme.accent
    : hollow
      ? 'transparent'
      : marked
        ? tint(marked, 16)
        : isFirst
          ? tint(theme.originHue, 11)
          : theme.surface;
  const dashed = {
    stroke: theme.originInk,
    strokeWidth: round(2.4 * weight),
    pathLength: 2 * Math.round(4 + (x + y) / 5),
    strokeDasharray: '1 1',
  };
  const plain = {
    stroke: marked ?? (isHead ? theme.accent : theme.line),
    strokeWidth: round((marked && !hollow ? 2.6 : dashes ? 1.7 : 1.2) * weight),
    ...(dashes && { pathLength: 4 * Math.round(3 + (x + y) / 4), strokeDasharray: dashes }),
  };
  const [signX, signY] = corner ? [x - 3, y - 3] : [x * 0.72, y * 0.72];

  return (
    <>
      {outline(0, { fill: color ?? fill, ...(isFirst && !isHead ? dashed : plain) })}
      {isHead &&
        outline(halo * (ringed ? 0.75 : 0.6), {
          fill: 'none',
          ...(isFirst ? dashed : { stroke: ringed ? theme.accentInk : tint(theme.accent, 26) }),
          strokeWidth: round(halo * (isFirst ? 0.43 : ringed ? 0.6 : 0.8)),
        })}
      <g
        fill={color ? inkOn(color) : isHead ? theme.onAccent : hollow ? theme.muted : undefined}
        fontWeight={isHead ? 600 : hollow ? 400 : 500}
        textDecoration={mark === 'muted' ? 'line-through' : undefined}
      >
        {children}
      </g>
      {mark && <Sign mark={mark} x={signX} y={-signY} scale={Math.min(1, y / 22)} />}
    </>
  );
}
