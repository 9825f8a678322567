import { clamp, round } from '../numbers.js';
import { Moving } from '../motion/moving.js';
import { theme } from '../theme.js';
import type { Dial } from './dial.js';
import { rotate, translate } from './geometry.js';

/** The arrow at the head. Its tail keeps `clear` of the centre. */
export function Pointer({ dial: { plan, arrow, pace }, clear }: { dial: Dial; clear: number }) {
  const tip = plan.orbit - plan.headRadius - 10;
  const shaft = round(clamp(tip - clear - 4, 20, 64) - 12);
  return (
    <Moving
      data-part="pointer"
      aria-hidden
      motion={{
        pose: { angle: arrow, tip },
        pace: { angle: pace.arrow },
        period: { angle: 360 },
        draw: (pose) => ({ transform: `${rotate(pose.angle)} ${translate(0, pose.tip)}` }),
      }}
    >
      <path
        d={`M0 0l8 15-6.4-3-1.2 ${shaft}h-.8l-1.2-${shaft}-6.4 3z`}
        fill={theme.accentInk}
        stroke={theme.accentInk}
        strokeWidth={2.5}
      />
    </Moving>
  );
}
