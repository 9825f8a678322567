import type { SVGAttributes } from 'react';
import { round } from '../scene/numbers.js';
import type { Pill as Size } from './geometry.js';

/** A rectangle with round ends, about 0,0. */
export function Pill({ size: { x, y }, ...props }: { size: Size } & SVGAttributes<SVGRectElement>) {
  return (
    <rect
      x={round(-x)}
      y={round(-y)}
      width={round(2 * x)}
      height={round(2 * y)}
      rx={round(Math.min(y, 12))}
      {...props}
    />
  );
}
