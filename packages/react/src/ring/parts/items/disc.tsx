import { memo } from 'react';
import type { Look } from '../../../motion/drawn-item.js';
import { round } from '../../../numbers.js';
import { Label } from '../../../text/label.js';
import { theme } from '../../../theme.js';
import { Face } from '../../../view/face.js';
import type { DiscText } from './disc-text.js';

interface DiscProps extends Omit<Look, 'label'> {
  text?: DiscText;
  radius: number;
  /** The room beside it. */
  spacing: number;
  isHead: boolean;
  isFirst: boolean;
}

/** An item about 0,0. A step changes the look of only two. */
export const Disc = /* @__PURE__ */ memo(function Disc(props: DiscProps) {
  const { text, radius, content, disabled, ...face } = props;
  const disc = (
    <Face x={radius} y={radius} {...face}>
      {text && (content ?? <Label text={text} y={text.y} />)}
    </Face>
  );
  if (!disabled) return disc;
  const end = round(radius * Math.SQRT1_2);
  return (
    <g opacity={0.45}>
      {disc}
      <path d={`M${-end} ${end}L${end} ${-end}`} stroke={theme.text} strokeWidth={1.4} />
    </g>
  );
});
