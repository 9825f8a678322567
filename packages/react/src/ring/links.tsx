import { opacityOf } from '../numbers.js';
import { Moving } from '../motion/moving.js';
import { theme, tint } from '../theme.js';
import type { Dial } from './dial.js';
import { angleOf, arc, point, rotate } from './geometry.js';

/** An arc with a chevron from each item to the next, where there is room for one. */
export function Links({ dial: { plan, arrow, pace }, size }: { dial: Dial; size: number }) {
  const { slot, orbit, headRadius } = plan;
  const margin = angleOf(headRadius + 3, orbit);
  const room = (slot - 2 * margin) / angleOf(1, orbit);
  if (room < 7) return null;

  const back = angleOf(2.2, orbit);
  const starts = Array.from({ length: size }, (_, index) => index * slot);
  const lines = starts.map((start) => arc(start + margin, start + slot - margin, orbit));
  const chevrons = starts.map((start) => {
    const middle = start + slot / 2;
    return `M${point(middle - back, orbit + 4)}L${point(middle + back, orbit)} ${point(middle - back, orbit - 4)}`;
  });
  return (
    <Moving
      // After an edit the new links fade in as the items reach them.
      key={size}
      aria-hidden
      fill="none"
      strokeWidth={1.5}
      motion={{
        pose: { angle: arrow, opacity: 1 },
        pace: { angle: pace.items },
        period: { angle: slot },
        unseen: { opacity: -2 },
        draw: ({ angle, opacity }) => ({
          transform: rotate(angle),
          opacity: opacityOf(opacity),
        }),
      }}
    >
      {room > 20 && <path d={lines.join('')} stroke={tint(theme.line, 45)} />}
      <path d={chevrons.join('')} stroke={theme.line} />
    </Moving>
  );
}
