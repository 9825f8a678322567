import { memo } from 'react';
import { mod, round } from '../../../numbers.js';
import { fittedText, Line } from '../../../text/label.js';
import { textWidth } from '../../../text/text-width.js';
import { arcTo, cos, point, rotate, sin } from '../../picture/geometry.js';
import type { BandLabel } from './band-layout.js';

interface Guides {
  id: string;
  /** The radius of the middle of the text. */
  middle: number;
  /** The usual font size. */
  size: number;
}

/** Text in the lower half runs the other way round, or it would stand on its head. */
const baseline = ({ middle, size }: Guides, lower: boolean) =>
  middle + (lower ? 0.35 : -0.35) * size;

/** The two circles that the band's labels follow. */
export function BandGuides(guides: Guides) {
  const circle = (from: number, to: number, radius: number) =>
    `M${point(from, radius)}${arcTo(from, to, radius)}`;
  return (
    <defs>
      <path id={`${guides.id}upper`} d={circle(-180, 180, baseline(guides, false))} />
      <path id={`${guides.id}lower`} d={circle(360, 0, baseline(guides, true))} />
    </defs>
  );
}

interface BandTextProps extends Guides {
  label: BandLabel;
  /** Set on a label that stands out. */
  color?: string;
}

// A step changes only two of these.
export const BandText = /* @__PURE__ */ memo(function BandText(props: BandTextProps) {
  const { label, color, middle, id } = props;
  const { angle, size, room, lie } = label;
  const text = label.lines[0]!;
  const look = { size, room, fill: color, fontWeight: color && 700 };
  if (lie === 'upright') {
    return (
      <Line x={round(middle * sin(angle))} y={-middle * cos(angle)} {...look}>
        {text}
      </Line>
    );
  }
  const lower = cos(angle) < -0.01;
  if (lie === 'tangent') {
    // Its ends stand farther out than its middle, so it moves in by half the difference.
    const distance = middle - (textWidth(text) * size) ** 2 / (16 * middle);
    return (
      <Line
        transform={rotate(lower ? angle + 180 : angle)}
        y={lower ? distance : -distance}
        {...look}
      >
        {text}
      </Line>
    );
  }
  const along = mod(lower ? -angle : angle + 180, 360);
  return fittedText({
    ...look,
    text,
    children: (
      <textPath
        href={`#${id}${lower ? 'lower' : 'upper'}`}
        startOffset={round((along * Math.PI * baseline(props, lower)) / 180)}
      >
        {text}
      </textPath>
    ),
  });
});
