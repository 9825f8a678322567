import { useMemo, type SVGAttributes } from 'react';
import { atHead, dataOf, type DrawnItem } from '../motion/drawn-item.js';
import { Face } from '../view/face.js';
import { fitText } from '../text/fit-text.js';
import { Label } from '../text/label.js';
import { opacityOf, round } from '../numbers.js';
import { Moving } from '../motion/moving.js';
import { fadeAtEdge } from '../motion/extent.js';
import { theme } from '../theme.js';
import { translate } from './geometry.js';
import type { Dial } from './dial.js';

interface ItemProps extends SVGAttributes<SVGElement> {
  item: DrawnItem;
  dial: Dial;
  isFirst: boolean;
  focused: boolean;
}

export function Item({ item, dial, isFirst, focused, ...props }: ItemProps) {
  const { plan, arrow, pace, edited } = dial;
  const { radius, spacing, space, fontSize, least, extent } = plan;
  const { offset, exit, label, mark, content } = item;
  const isHead = atHead(item);
  const text = useMemo(
    () => fitText(label, space, fontSize, least),
    [label, space, fontSize, least],
  );
  // What is drawn is not always the label. It is then a picture of it, with the label as its name and tooltip.
  const titled = text.cut || content != null;
  // A step changes the look of only two items.
  const face = useMemo(
    () => (
      <Face spacing={spacing} x={radius} y={radius} isHead={isHead} isFirst={isFirst} mark={mark}>
        {content ?? <Label text={text} />}
      </Face>
    ),
    [text, content, spacing, radius, isHead, isFirst, mark],
  );
  const windowed = extent.kind === 'window';

  return (
    <Moving
      motion={{
        pose: {
          angle: arrow + offset * plan.slot,
          orbit: plan.orbit,
          size: isHead ? plan.headRadius : radius,
          opacity: 1,
          offset: windowed ? offset : 0,
        },
        pace: { angle: pace.items, offset: windowed ? -1 : 0 },
        period: { angle: 360 },
        unseen: edited || exit === 'removed' ? { size: radius * 0.3, opacity: 0 } : undefined,
        leaving: !!exit,
        draw: (pose) => {
          const scale = round(Math.max(0, pose.size) / radius);
          return {
            transform: translate(pose.angle, pose.orbit) + (scale === 1 ? '' : ` scale(${scale})`),
            opacity: opacityOf(pose.opacity * fadeAtEdge(pose.offset, extent)),
          };
        },
      }}
      {...(exit
        ? { 'aria-hidden': true, pointerEvents: 'none' }
        : {
            ...dataOf(item, 'item'),
            ...props,
            ...(titled && { 'aria-label': undefined }),
          })}
    >
      {titled ? (
        <g role="img" aria-label={props['aria-label'] ?? label}>
          <title>{label}</title>
          {face}
        </g>
      ) : (
        face
      )}
      {focused && isHead && (
        <circle
          r={round(radius + Math.min(6, radius / 4))}
          fill="none"
          stroke={theme.text}
          strokeWidth={2.2}
        />
      )}
    </Moving>
  );
}
