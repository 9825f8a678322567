import { fitText } from '../text/fit-text.js';
import { Label } from '../text/label.js';
import { Moving } from '../motion/moving.js';
import { theme } from '../theme.js';
import type { Dial } from './dial.js';
import { EDGE, translate } from './geometry.js';
import { gapRadius } from './layout.js';

/** Says how many items are hidden, in the gap opposite the head. */
export function Gap({ dial: { plan, arrow, pace }, text }: { dial: Dial; text: string }) {
  const radius = gapRadius(plan);
  const orbit = Math.min(plan.orbit, EDGE - radius);
  return (
    <Moving
      aria-hidden
      fill={theme.muted}
      motion={{
        pose: { angle: arrow + 180 },
        pace: { angle: pace.arrow },
        period: { angle: 360 },
        draw: ({ angle }) => ({ transform: translate(angle, orbit) }),
      }}
    >
      <circle
        r={radius}
        fill="none"
        stroke={theme.line}
        strokeWidth={1.5}
        pathLength={36}
        strokeDasharray="0 1"
      />
      <Label text={fitText(text, { width: 2 * radius - 6 }, plan.small * 1.1, 7)} />
    </Moving>
  );
}
