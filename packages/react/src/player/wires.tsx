import type { Dial } from '../ring/dial.js';
import { cos, sin } from '../ring/geometry.js';
import type { DrawnList } from '../motion/drawn-list.js';
import { mod, round } from '../numbers.js';
import { Moving } from '../motion/moving.js';
import { markColor, theme } from '../theme.js';

const SAMPLES = 160;

type Wire = Record<'from' | 'sweep' | 'lift' | 'orbit' | 'radius' | 'opacity' | 'open', number>;

/** The path of a link: clockwise, lifted over any items that it skips, from rim to rim. */
function pathOf({ from, sweep, lift, orbit, radius, open }: Wire): string {
  const at = (share: number): [number, number] => {
    const fromEnd = (Math.min(share, 1 - share) * sweep * Math.PI * orbit) / 180;
    const distance = orbit + lift * (1 - Math.exp(-fromEnd / radius));
    return [distance * sin(from + share * sweep), -distance * cos(from + share * sweep)];
  };
  const clears = (point: number[], end: number[], by: number) =>
    Math.hypot(point[0]! - end[0]!, point[1]! - end[1]!) > by;
  const [start, finish] = [at(0), at(1)];
  const points = Array.from({ length: SAMPLES + 1 }, (_, index) => at(index / SAMPLES)).filter(
    (point) => clears(point, start, radius) && clears(point, finish, (radius + 5) * (1 - open)),
  );
  if (points.length < 2) return '';

  const [x, y] = points.at(-1)!;
  const [backX, backY] = points.at(-2)!;
  const heading = Math.atan2(y - backY, x - backX);
  // The arrowhead flattens into a bar on a link that leads nowhere.
  const barb = (side: number) => {
    const angle = heading + side * (0.5 + open * 1.07);
    return `${round(x - 10 * Math.cos(angle))} ${round(y - 10 * Math.sin(angle))}`;
  };
  const line = points.map((point) => point.map(round).join(' ')).join(' ');
  return `M${line}M${barb(-1)}L${round(x)} ${round(y)} ${barb(1)}`;
}

interface WiresProps {
  dial: Dial;
  drawn: DrawnList;
  links: Record<number, number | null>;
  marks?: Record<number, string>;
}

/** A step's own links. Each swings to its new end when it is rewired. */
export function Wires({ dial: { plan, arrow, pace }, drawn, links, marks }: WiresProps) {
  const { slot, orbit, headRadius } = plan;
  const { size } = drawn.list;
  return (
    <g aria-hidden fill="none">
      {drawn.items.map(({ id, ptr, offset }) => {
        const to = links[ptr];
        if (to === undefined) return null;
        const steps = to === null ? 0 : mod(to - ptr, size) || size;
        const mark = marks?.[ptr];
        const stub = Math.min(slot / 2, ((headRadius + 22) / orbit) * 57);
        return (
          <Moving
            key={id}
            as="path"
            data-part="link"
            stroke={mark ? markColor(mark) : theme.muted}
            strokeWidth={mark ? 3 : 2}
            motion={{
              pose: {
                from: arrow + offset * slot,
                sweep: steps * slot || stub,
                lift: steps > 1 ? headRadius + 20 : 0,
                orbit,
                radius: headRadius + 2,
                opacity: 1,
                open: +!steps,
              },
              pace: { from: pace.items },
              period: { from: 360 },
              unseen: { opacity: 0 },
              draw: (wire) => ({ d: pathOf(wire), opacity: round(wire.opacity) }),
            }}
          />
        );
      })}
    </g>
  );
}
