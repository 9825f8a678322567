import { sharedSize } from '../../text/fit-text.js';
import { Line } from '../../text/label.js';
import { theme } from '../../theme.js';
import { Chip, moveTo } from './chip.js';
import { excerpt } from './excerpt.js';

/** The room that an array takes above the ring. */
export const CELLS_HEIGHT = 92;

const WIDTH = 392;
/** As far as this, no row is shortened, so a cell's place is its index. */
const MAX_NUMBERED = 60;

interface CellsProps {
  texts: string[];
  marks?: Record<number, string>;
  /** The top of the room that it has. */
  top: number;
}

/** A row as the cells of an array, with their indexes. A long one shows where its marks change. */
export function Cells({ texts, marks = {}, top }: CellsProps) {
  const edges = Object.keys(marks)
    .map(Number)
    .filter((at) => marks[at] !== marks[at - 1] || marks[at] !== marks[at + 1]);
  const count = (at: number) => Object.values(marks).filter((mark) => mark === marks[at]).length;
  // The rarest mark is the one that says what is going on.
  const slots = excerpt(
    texts.length,
    edges.sort((a, b) => count(a) - count(b)),
    12,
  );
  const pitch = Math.min(56, WIDTH / slots.length);
  const half = pitch / 2 - 2.5;
  const shown = slots.flatMap((position) => (position ? texts[position - 1]! : []));
  const size = sharedSize(shown, { width: 2 * half - 6, height: 38 }, 22, 11);
  return (
    <g data-part="array" aria-hidden>
      {slots.map((position, at) => (
        <g
          key={at}
          data-mark={position && marks[position]}
          transform={moveTo((at - (slots.length - 1) / 2) * pitch, top + 34)}
        >
          {position ? (
            <Chip
              text={texts[position - 1]!}
              x={half}
              y={Math.max(half, 20)}
              corner={6}
              size={size}
              mark={marks[position]}
            />
          ) : (
            <Line size={20} room={pitch}>
              …
            </Line>
          )}
          {position && position <= MAX_NUMBERED && (
            <Line y={Math.max(half, 20) + 13} size={13} room={pitch} fill={theme.muted}>
              {`${position - 1}`}
            </Line>
          )}
        </g>
      ))}
    </g>
  );
}
