import { Line } from '../text/label.js';
import { clamp } from '../numbers.js';
import { Moving } from '../motion/moving.js';
import { theme } from '../theme.js';
import type { Dial } from './dial.js';
import { angleOf, point, translate } from './geometry.js';
import { Pill } from './pill.js';
import { distanceOf, type Tag } from './tag-layout.js';

/** The ring's `pointers`. All arrows come first, so that none crosses a name. */
export function Tags({ tags, dial: { plan, pace } }: { tags: Tag[]; dial: Dial }) {
  const moving = ({ angle, skew, inGap }: Tag) => ({
    pose: { angle, skew, hollow: plan.hollow },
    pace: { angle: inGap ? pace.arrow : pace.items },
    period: { angle: 360 },
  });
  return (
    <g aria-hidden>
      {tags.map((tag) => (
        <Moving
          key={tag.name}
          as="path"
          fill="none"
          stroke={theme.text}
          strokeWidth={1.6}
          motion={{
            ...moving(tag),
            draw: ({ angle, skew, hollow }) => {
              const from = point(angle + skew, distanceOf(tag, angle + skew, hollow));
              const aim = angle + clamp(skew / 3, -plan.slot / 5, plan.slot / 5);
              const tip = point(aim, hollow - 1);
              const barb = (side: number) => point(aim + side * angleOf(3.6, hollow), hollow - 6);
              return {
                d: `M${from}Q${point(aim, hollow - 20)} ${tip}M${barb(-1)}L${tip} ${barb(1)}`,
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
            draw: ({ angle, skew, hollow }) => ({
              transform: translate(angle + skew, distanceOf(tag, angle + skew, hollow)),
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
}
