import type { Step } from '@clist/core/lessons';
import type { LabelOf } from '../../items/label.js';
import { clamp, round } from '../../numbers.js';
import { useRing } from '../../ring/index.js';
import { Line } from '../../text/label.js';
import { textWidth } from '../../text/text-width.js';
import { markColor, theme } from '../../theme.js';
import { Chip, moveTo } from './chip.js';
import { excerpt } from './excerpt.js';
import { markOf } from './lesson-ring.js';

/** The room that a tail takes above the ring. */
export const TAIL_HEIGHT = 116;
/** Where the ring's first item stands, in degrees, so that the tail can run along the top to it. */
export const ENTRY_ANGLE = 50;

const LEVEL = -230;
const LEFT = -168;

const tagColor = (mark?: string) =>
  !mark ? theme.tag : mark === 'muted' || mark === 'freed' ? '#c9cbd8' : markColor(mark, true);

interface TailProps<T> {
  step: Step<T>;
  length: number;
  labelOf: LabelOf<T>;
}

/** The first items of a step, in a line that leads down into the ring, with their named arrows. */
export function Tail<T>({ step, length, labelOf }: TailProps<T>) {
  const { list: ring, radii } = useRing();
  const tags = Object.entries(step.pointers ?? {}).filter(([, ptr]) => ptr <= length);
  const slots = excerpt(
    length,
    tags.map(([, ptr]) => ptr),
    7,
  );
  const angle = (ENTRY_ANGLE * Math.PI) / 180;
  const right = round(radii.items * Math.sin(angle));
  const pitch = Math.min(92, (right - LEFT) / Math.max(1, slots.length - 1));
  const radius = Math.min(26, pitch * 0.35);
  const xOf = (slot: number) => round(right - (slots.length - 1 - slot) * pitch);
  const entry = round(-radii.items * Math.cos(angle) - radii.item - 4);
  /** A step with links of its own may not have made this one yet. */
  function linkFrom(ptr: number | undefined, at: number): string {
    const [from, to] = [xOf(at) + radius + 2, step.links && ptr ? step.links[ptr] : true];
    if (to === undefined) return '';
    const isLast = at === slots.length - 1;
    if (to === null || (isLast && !ring.size))
      return `M${from} ${LEVEL}h${round(radius * (isLast ? 0.9 : 0.5))}m0-9v18`;
    return isLast
      ? `M${right} ${LEVEL + radius + 3}V${entry}m-5-7 5 7 5-7`
      : `M${from} ${LEVEL}H${xOf(at + 1) - radius - 2}m-5-4 5 4-5 4`;
  }
  const placed: { name: string; to: number; x: number; y: number; half: number }[] = [];
  for (const [name, ptr] of tags.filter(([, at]) => slots.includes(at))) {
    const to = xOf(slots.indexOf(ptr));
    const half = clamp(textWidth(name) * 6.5 + 7, 12, 31);
    // Straight above its item if there is room, and otherwise to one side.
    const free = [0, -32, 32, -64, 64, -96]
      .flatMap((aside) => [23, 47].map((lift) => ({ x: to + aside, y: LEVEL - radius - lift })))
      .find(
        ({ x, y }) =>
          Math.abs(x) + half <= 200 &&
          placed.every((tag) => tag.y !== y || Math.abs(tag.x - x) > tag.half + half),
      );
    if (free) placed.push({ name, to, half, ...free });
  }

  return (
    <g data-part="tail" aria-hidden>
      <path
        d={slots.map(linkFrom).join('')}
        fill="none"
        stroke={step.links ? theme.muted : theme.line}
        strokeWidth={step.links ? 2 : 1.5}
      />
      {slots.map((ptr, at) => (
        <g key={at} data-tail-ptr={ptr} transform={moveTo(xOf(at), LEVEL)}>
          {ptr ? (
            <Chip
              text={labelOf(step.list.moveTo(ptr).head as T, ptr)}
              x={radius}
              y={radius}
              size={radius * 0.85}
              mark={step.marks?.[ptr]}
              color={step.colors?.[ptr]}
            />
          ) : (
            <Line size={20} room={2 * radius}>
              …
            </Line>
          )}
        </g>
      ))}
      <path
        d={placed
          .map(({ to, x, y }) => `M${x} ${y}Q${to} ${y} ${to} ${LEVEL - radius - 2}m-4-5 4 5 4-5`)
          .join('')}
        fill="none"
        stroke={theme.text}
        strokeWidth={1.6}
      />
      {placed.map(({ name, x, y, half }) => (
        <g key={name} data-pointer={name} transform={moveTo(x, y)}>
          <Chip
            text={name}
            x={half}
            y={10}
            corner={10}
            size={13}
            color={tagColor(markOf(step.pointerMarks, name))}
          />
        </g>
      ))}
    </g>
  );
}
