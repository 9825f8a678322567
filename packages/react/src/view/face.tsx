import type { ReactNode } from 'react';
import { markColor, theme, tint } from '../theme.js';
import { clamp, round } from '../numbers.js';

const SIGNS = new Map([
  ['good', 'M-3.4 .2L-1 2.6 3.4-2.4'],
  ['bad', 'M-2.6-2.6L2.6 2.6M2.6-2.6L-2.6 2.6'],
  ['active', 'M0 0h.01'],
]);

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
  children: ReactNode;
}

/** An item's outline, fill and state, about 0,0. Each state differs in shape as well as colour. */
export function Face({ x, y, corner, spacing, isHead, isFirst, mark, children }: FaceProps) {
  const color = mark && markColor(mark);
  const muted = mark === 'muted';
  const weight = Math.min(1, 0.3 + y / 28);
  const halo = clamp(spacing - 0.6, 2, 5.6 * weight);
  const outline = (grow: number, props: object) =>
    corner ? (
      <rect
        x={round(-x - grow)}
        y={round(-y - grow)}
        width={round(2 * (x + grow))}
        height={round(2 * (y + grow))}
        rx={round(corner + grow)}
        {...props}
      />
    ) : (
      <circle r={round(x + grow)} {...props} />
    );

  const fill = isHead
    ? theme.accent
    : muted
      ? 'transparent'
      : color
        ? tint(color, 16)
        : theme.surface;
  const dashed = {
    stroke: theme.originInk,
    strokeWidth: round(2.4 * weight),
    pathLength: 2 * Math.round(4 + (x + y) / 5),
    strokeDasharray: '1 1',
  };
  const plain = {
    stroke: color ?? (isHead ? theme.accent : theme.line),
    strokeWidth: round((color && !muted ? 2.6 : 1.2) * weight),
  };
  const sign = mark && SIGNS.get(mark);
  const signScale = Math.min(1, y / 22);
  const [signX, signY] = corner ? [x - 3, y - 3] : [x * 0.72, y * 0.72];

  return (
    <>
      {outline(0, { fill, ...(isFirst && !isHead ? dashed : plain) })}
      {isHead &&
        outline(halo * 0.6, {
          fill: 'none',
          ...(isFirst ? dashed : { stroke: tint(theme.accent, 26) }),
          strokeWidth: round(halo * (isFirst ? 0.43 : 0.8)),
        })}
      <g
        fill={isHead ? theme.onAccent : muted ? theme.muted : undefined}
        fontWeight={isHead ? 600 : muted ? 400 : 500}
        textDecoration={muted ? 'line-through' : undefined}
      >
        {children}
      </g>
      {sign && (
        <g transform={`translate(${round(signX)} ${round(-signY)}) scale(${round(signScale)})`}>
          <circle r={7.5} fill={markColor(mark, true)} />
          <path d={sign} fill="none" stroke="#fff" strokeWidth={mark === 'active' ? 5.5 : 2} />
        </g>
      )}
    </>
  );
}
