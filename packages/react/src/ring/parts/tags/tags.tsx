'use client';

import { Moving } from '../../../motion/moving.js';
import { clamp } from '../../../numbers.js';
import { Line } from '../../../text/label.js';
import { theme } from '../../../theme.js';
import { angleOf, point, translate } from '../../picture/geometry.js';
import { distanceOf, layOutTags, type Tag } from './tag-layout.js';
import { definePart, type PartProps } from '../define-part.js';
import { Pill } from '../pill.js';

/** The `pointers` of the `Root`, as names on small arrows. */
export const Tags = /* @__PURE__ */ definePart<PartProps>('Tags', (props, ring) => {
  const tags = layOutTags(ring);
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
          stroke={theme.text}
          strokeWidth={1.6}
          motion={{
            ...moving(tag),
            draw: ({ angle, skew, freeRadius }) => {
              const from = point(angle + skew, distanceOf(tag, angle + skew, freeRadius));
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
          motion={{
            ...moving(tag),
            draw: ({ angle, skew, freeRadius }) => ({
              transform: translate(angle + skew, distanceOf(tag, angle + skew, freeRadius)),
            }),
          }}
        >
          {tag.text !== tag.name && <title>{tag.name}</title>}
          <Pill size={tag} fill={theme.tag} stroke={theme.text} />
          <Line size={tag.size} room={2 * tag.x - 8} fill="#fff" fontWeight={600}>
            {tag.text}
          </Line>
        </Moving>
      ))}
    </g>
  );
});
