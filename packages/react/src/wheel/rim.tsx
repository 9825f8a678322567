import { point } from '../ring/picture/geometry.js';
import { useRing } from '../ring/index.js';
import { theme } from '../theme.js';

const WIDTH = 9;
const STUDS = 24;

/** The wheel's frame, which stands still. */
export function Rim({ startAngle }: { startAngle: number }) {
  const radius = useRing().radii.outer - WIDTH / 2;
  const studs = Array.from(
    { length: STUDS },
    (_, at) => `M${point(startAngle + (360 * (at + 0.5)) / STUDS, radius)}h.01`,
  );
  return (
    <g data-part="rim" aria-hidden fill="none">
      <circle r={radius - WIDTH / 2 - 2} stroke="#000" strokeOpacity={0.13} strokeWidth={5} />
      <circle r={radius} stroke={theme.tag} strokeWidth={WIDTH} />
      <path d={studs.join('')} stroke="#fff" strokeOpacity={0.85} strokeWidth={3.2} />
    </g>
  );
}
