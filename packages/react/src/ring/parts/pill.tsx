import type { SVGAttributes } from 'react';
import { round } from '../../numbers.js';
import type { Pill as Size } from '../picture/geometry.js';

interface PillProps extends SVGAttributes<SVGRectElement> {
  size: Size;
  /** Its middle. */
  at?: [x: number, y: number];
}

/** A rectangle with round ends. */
export function Pill({ size: { x, y }, at = [0, 0], ...props }: PillProps) {
  return (
    <rect
      x={round(at[0] - x)}
      y={round(at[1] - y)}
      width={round(2 * x)}
      height={round(2 * y)}
      rx={round(y)}
      {...props}
    />
  );
}
