'use client';

import { Moving } from '../../../motion/moving.js';
import { clamp } from '../../../numbers.js';
import { Line } from '../../../text/label.js';
import { inkOn, isHollow, markColor, theme } from '../../../theme.js';
import { angleOf, cos, point, sin, translate } from '../../picture/geometry.js';
import { distanceOf, layOutTags, type Tag } from './tag-layout.js';
import { definePart, type PartProps } from '../define-part.js';
import { Pill } from '../pill.js';

/** The props of `Tags`. */
export interface TagsProps extends PartProps {
  /** A named state for a pointer, set as `data-mark`, with the colour that it has on an item. */
  getMark?: (name: string) => string | false | null | undefined;
}

function paintsOf(mark?: string) {
  const line = { strokeDasharray: mark === 'freed' ? '3 3' : undefined };
  if (isHollow(mark)) {
    return { line: { ...line, stroke: theme.line }, fill: 'none', ink: theme.muted };
  }
  return mark
    ? {
        line: { stroke: markColor(mark) },
        fill: markColor(mark, true),
        ink: inkOn(markColor(mark, true)),
      }
    : { line: { stroke: theme.text }, fill: theme.tag, ink: '#fff' };
}

/** The `pointers` of the `Root`, as names on small arrows. */
export const Tags = /* @__PURE__ */ definePart<TagsProps>('Tags', ({ getMark, ...props }, ring) => {
  const tags = layOutTags(ring).map((tag) => {
    const mark = getMark?.(tag.name) || undefined;
    return { ...tag, mark, ...paintsOf(mark) };
  });
  if (!tags.length) return null;
  const slot = 360 / ring.layout.scale.slots;
  const moving = ({ angle, skew, perTravel, ptr }: Tag) => ({
    pose: { angle, skew, freeRadius: ring.layout.freeRadius },
    perTravel: { angle: perTravel },
    period: { angle: 360 },
    target: ptr,
  });
  // All arrows come first, so that none crosses a name.
  return (
    <g aria-hidden {...props}>
      {tags.map((tag) => (
        <Moving
          key={tag.name}
          as="path"
          fill="none"
          {...tag.line}
          strokeWidth={1.6}
          motion={{
            ...moving(tag),
            draw: ({ angle, skew, freeRadius }) => {
              // A name with no fill would show the arrow through it.
              const start =
                tag.fill === 'none'
                  ? Math.min(
                      tag.x / Math.abs(sin(angle + skew)),
                      tag.y / Math.abs(cos(angle + skew)),
                    )
                  : 0;
              const from = point(angle + skew, distanceOf(tag, angle + skew, freeRadius) + start);
              const aim = angle + clamp(skew / 3, -slot / 5, slot / 5);
              const tip = point(aim, freeRadius - 1);
              const barb = (side: number) =>
                point(aim + side * angleOf(3.6, freeRadius), freeRadius - 6);
              return {
                d: `M${from}Q${point(aim, freeRadius - 20)} ${tip}M${barb(-1)}L${tip} ${barb(1)}`,
              };
            },
          }}
        />
      ))}
      {tags.map((tag) => (
        <Moving
          key={tag.name}
          data-pointer={tag.name}
          data-mark={tag.mark}
          motion={{
            ...moving(tag),
            draw: ({ angle, skew, freeRadius }) => ({
              transform: translate(angle + skew, distanceOf(tag, angle + skew, freeRadius)),
            }),
          }}
        >
          {tag.text !== tag.name && <title>{tag.name}</title>}
          <Pill size={tag} fill={tag.fill} {...tag.line} />
          <Line size={tag.size} room={2 * tag.x - 8} fill={tag.ink} fontWeight={600}>
            {tag.text}
          </Line>
        </Moving>
      ))}
    </g>
  );
});
