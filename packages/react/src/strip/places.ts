import type { DrawnItem } from '../motion/drawn-item.js';
import type { DrawnList } from '../motion/drawn-list.js';
import { clamp, mod, round } from '../numbers.js';
import type { Motion } from '../motion/track.js';
import { fadeAtEdge } from '../motion/extent.js';
import type { StripLayout } from './layout.js';

/** Where an item is in both rows, and how visible it is in each. */
export interface Places {
  top: number;
  bottom: number;
  topOpacity: number;
  bottomOpacity: number;
}

/** The slot of a window's gap in the top row. There is none when items are hidden on both sides. */
export function topGap({ list, extent }: DrawnList): number | undefined {
  if (extent.kind === 'whole') return undefined;
  const { reach } = extent;
  if (list.index <= reach) return list.ptr + reach;
  if (list.ptr + reach >= list.size) return list.ptr + reach - list.size;
  return undefined;
}

export function topSlot({ ptr, offset }: DrawnItem, drawn: DrawnList, slots: number): number {
  if (drawn.extent.kind === 'whole') return ptr - 1;
  const gap = topGap(drawn);
  if (gap === undefined) return offset + drawn.extent.reach + 0.5;
  return ptr <= gap ? ptr - 1 : slots - 1 - (drawn.list.size - ptr);
}

/**
 * The motion of anything that belongs to one item. The bottom row is a ring cut open, so an item
 * that slides off one end comes back in at the other.
 */
export function follows(
  item: DrawnItem,
  drawn: DrawnList,
  { slots, left, pitch, extent }: StripLayout,
  draw: (places: Places) => Record<string, string | number>,
): Motion<'top' | 'share' | 'left' | 'length' | 'offset' | 'opacity'> {
  const windowed = extent.kind === 'window';
  const scrolls = windowed && topGap(drawn) === undefined;
  return {
    pose: {
      top: left + (topSlot(item, drawn, slots) + 0.5) * pitch,
      share: (item.offset + 0.5) / slots,
      left,
      length: slots * pitch,
      offset: windowed ? item.offset : 0,
      opacity: 1,
    },
    perTravel: { top: scrolls ? -pitch : 0, share: -1 / slots, offset: windowed ? -1 : 0 },
    period: { share: 1 },
    unseen: drawn.edited || item.exit === 'removed' ? { opacity: 0 } : undefined,
    leaving: !!item.exit,
    draw(pose) {
      const share = mod(pose.share, 1);
      // Cells lie close, so one that comes or goes is faint for as long as its neighbours cross it.
      const opacity = pose.opacity ** 6 * fadeAtEdge(pose.offset, extent);
      const fromEnd = Math.min(share, 1 - share) * slots;
      return draw({
        top: round(pose.top),
        bottom: round(pose.left + share * pose.length),
        topOpacity: round(opacity),
        bottomOpacity: round(opacity * clamp(fromEnd * 4 - 0.6, 0, 1)),
      });
    },
  };
}
