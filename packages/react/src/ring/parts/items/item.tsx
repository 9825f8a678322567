import { atHead, type DrawnItem } from '../../../motion/drawn-item.js';
import { fadeAtEdge } from '../../../motion/extent.js';
import { Moving } from '../../../motion/moving.js';
import type { Motion } from '../../../motion/track.js';
import { opacityOf, round } from '../../../numbers.js';
import { theme } from '../../../theme.js';
import type { RingState } from '../../picture/context.js';
import { translate } from '../../picture/geometry.js';
import { fitDisc } from './disc-text.js';
import { radiusAt, restingRadius, spacingAt } from '../../picture/layout.js';
import { angleOfItem, isCarried } from '../carried.js';
import { Disc } from './disc.js';
import { named, optionProps } from '../option.js';

/** How a disc goes round, grows in and fades out. */
export function discMotion(item: DrawnItem, ring: RingState, showHead: boolean): Motion {
  const { layout, orientation, drawn } = ring;
  const { extent, orbit, scale } = layout;
  const { ptr, offset, exit } = item;
  const radius = radiusAt(layout, ptr);
  const lifted = isCarried(item, ring);
  const scrolls = +(extent.kind === 'window');
  const motion: Motion<'angle' | 'orbit' | 'size' | 'opacity' | 'offset'> = {
    pose: {
      angle: angleOfItem(item, ring),
      orbit: orbit - (lifted ? 12 : 0),
      size: restingRadius(layout, ptr, showHead && atHead(item)) * (lifted ? 1.08 : 1),
      opacity: 1,
      offset: scrolls * offset,
    },
    perTravel: { angle: orientation.perTravel.items, offset: (-scrolls * scale.slots) / 360 },
    period: { angle: 360 },
    unseen: drawn.edited || exit === 'removed' ? { size: radius * 0.3, opacity: 0 } : undefined,
    leaving: !!exit,
    target: +lifted,
    draw: (pose) => {
      const size = round(Math.max(0, pose.size) / radius);
      return {
        transform: translate(pose.angle, pose.orbit) + (size === 1 ? '' : ` scale(${size})`),
        opacity: opacityOf(pose.opacity * fadeAtEdge(pose.offset, extent)),
      };
    },
  };
  return motion as Motion;
}

interface ItemProps {
  item: DrawnItem;
  ring: RingState;
  motion: Motion;
  showHead: boolean;
}

/** One item as a disc. */
export function Item({ item, ring, motion, showHead }: ItemProps) {
  const { layout } = ring;
  const { ptr, look } = item;
  const { label, mark, color, content, disabled } = look;
  const isHead = atHead(item);
  const radius = radiusAt(layout, ptr);
  const text = fitDisc(label, radius, layout);
  const showsLabel = !!text && !text.cut && content == null;
  const disc = (
    <Disc
      text={text}
      radius={radius}
      spacing={isHead ? spacingAt(layout, ptr) : 0}
      isHead={showHead && isHead}
      isFirst={ring.showRotation && ptr === 1}
      mark={mark}
      color={color}
      content={content}
      disabled={disabled}
    />
  );

  return (
    <Moving motion={motion} {...optionProps(item, ring, showsLabel)}>
      {named(item, ring, showsLabel, disc)}
      {((ring.focused && isHead) || isCarried(item, ring)) && (
        <circle
          r={round(radius + Math.min(6, Math.max(3, radius / 4)))}
          fill="none"
          stroke={theme.text}
          strokeWidth={2.2}
        />
      )}
    </Moving>
  );
}
