'use client';

import { Line } from '../../text/label.js';
import { theme } from '../../theme.js';
import { EDGE } from '../picture/geometry.js';
import { definePart, type PartProps } from './define-part.js';

/** The corner below the ring holds a text this long. */
const ROOM = 84;
const Y = EDGE - 8;

/** Says which is the original list and which the current, with a sample of each in a bottom corner. */
export const Legend = /* @__PURE__ */ definePart<PartProps>(
  'Legend',
  (props, { layout, labels }) => {
    if (layout.outer === EDGE) return null;
    const name = (text: string, side: number) => (
      <Line
        x={side * (EDGE - 24 + 4 * side)}
        y={Y}
        textAnchor={side < 0 ? 'start' : 'end'}
        unicodeBidi="normal"
        size={layout.small}
        room={ROOM}
      >
        {text}
      </Line>
    );
    return (
      <g data-part="legend" aria-hidden fill={theme.muted} {...props}>
        <path d={`M${-EDGE} ${Y - 6}h18l4 6-4 6h-18l4-6z`} fill={theme.scale} />
        {name(labels.original, -1)}
        <circle
          cx={EDGE - 7}
          cy={Y}
          r={6.5}
          fill={theme.surface}
          stroke={theme.line}
          strokeWidth={1.3}
        />
        {name(labels.current, 1)}
      </g>
    );
  },
);
