import { createContext, memo, useContext, type ReactNode } from 'react';
import type { Look } from '../../../motion/drawn-item.js';
import { round } from '../../../numbers.js';
import { Label } from '../../../text/label.js';
import { theme } from '../../../theme.js';
import { Face } from '../../../view/face.js';
import { radiusAt, spacingAt, type Layout } from '../../picture/layout.js';
import { fitDisc } from './disc-text.js';

interface DiscProps extends Omit<Look, 'props'> {
  layout: Layout;
  ptr: number;
  isHead: boolean;
  isFirst: boolean;
}

export type DrawPortrait = (disc: DiscProps, radius: number) => ReactNode;

/** What a disc holds when it does not hold its label. `Portraits` gives it. */
export const PortraitContext = /* @__PURE__ */ createContext<DrawPortrait | null>(null);

/** An item about 0,0. A step changes the look of only two. */
export const Disc = /* @__PURE__ */ memo(function Disc(props: DiscProps) {
  const { layout, ptr, label, content, image, disabled, ...face } = props;
  const radius = radiusAt(layout, ptr);
  const text = fitDisc(label, radius, layout);
  const spacing = spacingAt(layout, ptr);
  const { color, isHead } = face;
  const drawPortrait = useContext(PortraitContext);

  let drawing = (
    <Face x={radius} y={radius} spacing={spacing} {...face} ringed={!!color || !!image}>
      {layout.portraits
        ? (content ?? drawPortrait?.(props, radius))
        : text && (content ?? <Label text={text} y={text.y} />)}
    </Face>
  );
  if (disabled) {
    const end = round(radius * Math.SQRT1_2);
    drawing = (
      <g opacity={0.45}>
        {drawing}
        <path d={`M${-end} ${end}L${end} ${-end}`} stroke={theme.text} strokeWidth={1.4} />
      </g>
    );
  }
  // A fill is see-through, so a disc that may cover something has the page's colour under it.
  const covers = layout.isOneSize && (spacing < 0 || (layout.margin && !layout.isEven));
  return (
    <>
      {covers && (
        <circle r={round(radius + Math.min(isHead ? 4 : 2.4, radius / 6))} fill={theme.page} />
      )}
      {drawing}
    </>
  );
});
