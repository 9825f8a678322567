import { round } from '../../numbers.js';
import { fitText } from '../../text/fit-text.js';
import { Label } from '../../text/label.js';
import { Face } from '../../view/face.js';

interface ChipProps {
  text: string;
  /** Half the width and half the height. */
  x: number;
  y: number;
  /** The font size, if the text has room. */
  size: number;
  /** The corners' radius. Without one, it is a disc. */
  corner?: number;
  mark?: string;
  color?: string;
}

/** Something that is not on the ring, with the look of an item, about 0,0. */
export function Chip({ text, size, ...face }: ChipProps) {
  const space = { width: 2 * face.x - 6, height: face.corner && 2 * face.y - 2 };
  return (
    <Face {...face} spacing={0} isHead={false} isFirst={false}>
      <Label text={fitText(text, space, size, Math.min(size, 11))} />
    </Face>
  );
}

export const moveTo = (x: number, y: number): string => `translate(${round(x)} ${round(y)})`;
