'use client';

import { Line } from '../../text/label.js';
import { theme } from '../../theme.js';
import { EDGE } from '../picture/geometry.js';
import { definePart, type PartProps } from './define-part.js';

/** A corner holds a text this long. */
const ROOM = 84;
const Y = EDGE - 8;

/**
 * Says what is what, with a sample in each corner: the original list and the current one and, with
 * `showRotation`, the first item and the arc.
 */
export const Legend = /* @__PURE__ */ definePart<PartProps>('Legend', (props, ring) => {
  const { layout, labels, showRotation } = ring;
  if (layout.outer === EDGE) return null;
  const name = (text: string, x: number, y: number) => (
    <Line
      x={x}
      y={y}
      textAnchor={x < 0 ? 'start' : 'end'}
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
      {name(labels.original, 28 - EDGE, Y)}
      <circle
        cx={EDGE - 7}
        cy={Y}
        r={6.5}
        fill={theme.surface}
        stroke={theme.line}
        strokeWidth={1.3}
      />
      {name(labels.current, EDGE - 20, Y)}
      {showRotation && labels.firstItem && (
        <>
          <circle
            cx={7 - EDGE}
            cy={-Y}
            r={6.5}
            fill="none"
            stroke={theme.originInk}
            strokeWidth={1.6}
            strokeDasharray="2 3.1"
          />
          {name(labels.firstItem, 20 - EDGE, -Y)}
        </>
      )}
      {showRotation && labels.rotation && (
        <>
          <path
            d={`M${EDGE - 20} ${3 - Y}q9-8 19-2m-2.5-5 2.5 5-5.5 .7`}
            fill="none"
            stroke={theme.originInk}
            strokeWidth={1.8}
          />
          {name(labels.rotation, EDGE - 26, -Y)}
        </>
      )}
    </g>
  );
});
