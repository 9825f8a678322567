import { round } from '../scene/numbers.js';
import { Sprite } from '../scene/sprite.js';
import { theme } from '../theme.js';
import type { Dial } from './dial.js';
import { rotate } from './geometry.js';

/** The arrow at the head. Its tail keeps `clear` of the centre. */
export function Pointer({ dial: { plan, arrow, perStep }, clear }: { dial: Dial; clear: number }) {
  return (
    <Sprite
      as="path"
      data-part="pointer"
      aria-hidden
      fill={theme.accentInk}
      stroke={theme.accentInk}
      strokeWidth={2.5}
      motion={{
        pose: { angle: arrow, tip: plan.orbit - plan.headRadius - 10 },
        perStep: { angle: perStep.arrow },
        period: { angle: 360 },
        draw: ({ angle, tip }) => {
          const tail = Math.min(Math.max(clear + 4, tip - 64), tip - 20);
          const shaft = round(tip - tail - 12);
          return {
            transform: rotate(angle),
            d: `M0 ${round(-tip)}l8 15-6.4-3-1.2 ${shaft}h-.8l-1.2-${shaft}-6.4 3z`,
          };
        },
      }}
    />
  );
}
