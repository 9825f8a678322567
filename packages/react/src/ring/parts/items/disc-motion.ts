import { atHead, type DrawnItem } from '../../../motion/drawn-item.js';
import { fadeAtEdge } from '../../../motion/extent.js';
import type { Motion, Pose } from '../../../motion/track.js';
import { opacityOf, round } from '../../../numbers.js';
import type { RingState } from '../../picture/context.js';
import { translate } from '../../picture/geometry.js';
import { radiusAt, restingRadius } from '../../picture/layout.js';
import { fadeAtEnds } from '../../picture/sweep.js';
import { angleOfItem, isCarried } from '../carried.js';

/** How much of a disc is seen in a pose. */
export function opacityAt({ opacity, offset, angle }: Pose, { layout, drawn }: RingState): number {
  const { extent, sweep } = layout;
  const inWindow = opacity! * fadeAtEdge(offset!, extent);
  return sweep ? inWindow * fadeAtEnds(angle!, sweep) * sweep.opacityAt(offset!, drawn) : inWindow;
}

/** How a disc goes round, grows in and fades out. */
export function discMotion(item: DrawnItem, ring: RingState, showHead: boolean): Motion {
  const { layout, orientation, drawn } = ring;
  const { extent, orbit, scale } = layout;
  const { ptr, offset, exit } = item;
  const radius = radiusAt(layout, ptr);
  const lifted = isCarried(item, ring);
  const scrolls = +(extent.kind === 'window');
  return {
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
      const size = round(Math.max(0, pose.size!) / radius);
      return {
        transform: translate(pose.angle!, pose.orbit!) + (size === 1 ? '' : ` scale(${size})`),
        opacity: opacityOf(opacityAt(pose, ring)),
      };
    },
  };
}
