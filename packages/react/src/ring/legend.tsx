import { Line } from '../text/label.js';
import type { CListViewLabels } from '../view/labels.js';

import { theme } from '../theme.js';
import { EDGE } from './geometry.js';
import { Pill } from './pill.js';

/** The corner below the ring holds a text this long. */
const ROOM = 76;

/** Says which ring is which, with a sample of each in a bottom corner. */
export function Legend({ size, labels }: { size: number; labels: CListViewLabels }) {
  const name = (text: string, side: number) => (
    <Line
      x={-18 * side}
      textAnchor={side < 0 ? 'start' : 'end'}
      unicodeBidi="normal"
      size={size}
      room={ROOM}
      stroke="none"
      fill={theme.muted}
    >
      {text}
    </Line>
  );
  return (
    <g aria-hidden stroke={theme.line} strokeWidth={1.3} fill={theme.surface}>
      <g transform={`translate(${15 - EDGE} ${EDGE - 8})`}>
        <Pill size={{ x: 7, y: 5 }} stroke="none" fill={theme.line} opacity={0.4} />
        <path d="M-13.5 0h.01m3.5 0h.01m20 0h.01m3.5 0h.01" />
        {name(labels.original, -1)}
      </g>
      <g transform={`translate(${EDGE - 15} ${EDGE - 8})`}>
        <circle r={6.5} />
        <path d="M-13 0h4m18 0h4" />
        {name(labels.current, 1)}
      </g>
    </g>
  );
}
