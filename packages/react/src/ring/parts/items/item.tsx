import { atHead, type DrawnItem, type Look } from '../../../motion/drawn-item.js';
import { Moving } from '../../../motion/moving.js';
import type { Motion } from '../../../motion/track.js';
import { round } from '../../../numbers.js';
import { theme } from '../../../theme.js';
import type { RingState } from '../../picture/context.js';
import { radiusAt } from '../../picture/layout.js';
import { fadeAtEnds } from '../../picture/sweep.js';
import { isCarried } from '../carried.js';
import { named, optionProps } from '../option.js';
import { fitDisc } from './disc-text.js';
import { Disc } from './disc.js';

/** The disc of the item at a ptr. */
export function discOf(ring: RingState, given: Look, ptr: number, isHead: boolean) {
  const { props: _props, ...look } = given;
  const isFirst = ring.showRotation && ptr === 1;
  return <Disc {...look} layout={ring.layout} ptr={ptr} isHead={isHead} isFirst={isFirst} />;
}

interface ItemProps {
  item: DrawnItem;
  ring: RingState;
  motion: Motion;
  showHead: boolean;
  /** Whether it is only drawn once more, on top of a neighbour that covers it. */
  isCopy?: boolean;
}

/** One item as a disc. */
export function Item({ item, ring, motion, showHead, isCopy }: ItemProps) {
  const { layout } = ring;
  const { ptr, look } = item;
  const isHead = atHead(item);
  const radius = radiusAt(layout, ptr);
  const text = fitDisc(look.label, radius, layout);
  const showsLabel = !!text && !text.cut && look.content == null;
  const disc = discOf(ring, look, ptr, showHead && isHead);

  return (
    <Moving
      pointerEvents={isCopy || !fadeAtEnds(motion.pose.angle!, layout.sweep) ? 'none' : undefined}
      {...(isCopy ? { 'aria-hidden': true } : optionProps(item, ring, showsLabel))}
      motion={motion}
    >
      {isCopy ? disc : named(item, ring, showsLabel, disc)}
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
