import { round } from '../numbers.js';
import { markColor } from '../theme.js';

const SIGNS = new Map([
  ['good', 'M-3.4 .2L-1 2.6 3.4-2.4'],
  ['bad', 'M-2.6-2.6L2.6 2.6M2.6-2.6L-2.6 2.6'],
  ['active', 'M0 0h.01'],
]);

interface SignProps {
  mark: string;
  x: number;
  y: number;
  scale: number;
}

/** The small badge by which a built-in mark can be told without its colour. */
export function Sign({ mark, x, y, scale }: SignProps) {
  const sign = SIGNS.get(mark);
  if (!sign) return null;
  return (
    <g transform={`translate(${round(x)} ${round(y)}) scale(${round(scale)})`}>
      <circle r={7.5} fill={markColor(mark, true)} />
      <path d={sign} fill="none" stroke="#fff" strokeWidth={mark === 'active' ? 5.5 : 2} />
    </g>
  );
}
