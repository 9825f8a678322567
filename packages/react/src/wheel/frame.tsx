import type { ReactNode } from 'react';
import { Pointer } from '../ring/parts/pointer.js';
import { point, rotate, translate } from '../ring/picture/geometry.js';
import { useRing } from '../ring/picture/use-ring.js';
import { theme } from '../theme.js';

const WIDTH = 9;
const STUDS = 24;

/** What stands still on a wheel: its rim, and its pointer. */
export function Frame({ startAngle, pointer }: { startAngle: number; pointer?: ReactNode }) {
  const radius = useRing().radii.outer - WIDTH / 2;
  const studs = Array.from(
    { length: STUDS },
    (_, at) => `M${point(startAngle + (360 * (at + 0.5)) / STUDS, radius)}h.01`,
  );
  return (
    <>
      <g data-part="rim" aria-hidden fill="none">
        <circle r={radius - WIDTH / 2 - 2} stroke="#000" strokeOpacity={0.13} strokeWidth={5} />
        <circle r={radius} stroke={theme.tag} strokeWidth={WIDTH} />
        <path d={studs.join('')} stroke="#fff" strokeOpacity={0.85} strokeWidth={3.2} />
      </g>
      {pointer ? (
        <g
          data-part="pointer"
          aria-hidden
          pointerEvents="none"
          transform={`${rotate(startAngle)} ${translate(0, radius)}`}
        >
          {pointer}
        </g>
      ) : (
        <Pointer rim />
      )}
    </>
  );
}
