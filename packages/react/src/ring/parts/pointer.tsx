'use client';

import { Moving } from '../../motion/moving.js';
import { clamp, round } from '../../numbers.js';
import { theme } from '../../theme.js';
import { EDGE, rotate, translate } from '../picture/geometry.js';
import { innerEdge, tagRoomAt } from '../picture/layout.js';
import { withinSweep } from '../picture/sweep.js';
import { definePart, type PartProps } from './define-part.js';

/** The props of `Pointer`. */
export interface PointerProps extends PartProps {
  /** Whether it is a marker on the rim that points inwards, as suits `Sectors`. */
  rim?: boolean;
  /** Whether it is only an arrowhead, with no shaft. */
  caret?: boolean;
}

const MARKER = 'M0 29C-4 23-10.5 17.5-10.5 11a10.5 10.5 0 0 1 21 0C10.5 17.5 4 23 0 29z';
const CARET = 'M0 2l6.5 13-6.5-3.5-6.5 3.5z';

/** The arrow at the head. */
export const Pointer = /* @__PURE__ */ definePart<PointerProps>(
  'Pointer',
  ({ rim, caret, ...props }, ring) => {
    const { layout, orientation, drawn } = ring;
    if (!drawn.hasHead) return null;
    const { ptr } = drawn.list;
    const tip = rim ? EDGE - 1 : innerEdge(layout, ptr, true) - (tagRoomAt(layout, ptr) ? 5 : 10);
    // Its tail keeps clear of the centre.
    const shaft = round(clamp(tip - layout.center - (layout.sweep?.shift ?? 0) - 4, 20, 76) - 12);
    return (
      <Moving
        data-part="pointer"
        aria-hidden
        pointerEvents="none"
        fill={rim ? theme.tag : theme.accentInk}
        stroke={rim ? '#fff' : theme.accentInk}
        strokeWidth={2.5}
        {...props}
        motion={{
          pose: { angle: orientation.arrow, tip },
          perTravel: { angle: orientation.perTravel.arrow },
          period: { angle: 360 },
          draw: (pose) => ({
            transform: `${rotate(withinSweep(pose.angle, layout.sweep))} ${translate(0, pose.tip)}`,
          }),
        }}
      >
        <path
          d={rim ? MARKER : caret ? CARET : `M0 0l8 15-6.4-3-1.2 ${shaft}h-.8l-1.2-${shaft}-6.4 3z`}
        />
        {rim && <circle cy={11} r={3.4} fill="#fff" stroke="none" />}
      </Moving>
    );
  },
);
