'use client';

import { atHead } from '../../../motion/drawn-item.js';
import { theme } from '../../../theme.js';
import { spacingAt } from '../../picture/layout.js';
import { definePart, type PartProps } from '../define-part.js';
import { inPaintOrder } from '../carried.js';
import { Gap } from './gap.js';
import { discMotion } from './disc-motion.js';
import { Item } from './item.js';
import { Position } from './position.js';

/** The props of `Items`. */
export interface ItemsProps extends PartProps {
  /**
   * Whether the head stands out from the other items.
   * @default true
   */
  showHead?: boolean;
}

/** The current list, as discs. In a window it also says how many are hidden. */
export const Items = /* @__PURE__ */ definePart<ItemsProps>('Items', (given, ring) => {
  const { showHead = true, ...props } = given;
  const { layout } = ring;
  const discs = inPaintOrder(ring).map((item) => ({
    item,
    motion: discMotion(item, ring, showHead),
  }));
  // Screen readers count the options in the order of their elements, so the head cannot go last.
  const covered =
    showHead &&
    layout.isOneSize &&
    discs.find(({ item }) => atHead(item) && spacingAt(layout, item.ptr) < 0);
  return (
    <>
      {layout.extent.kind === 'window' && <Gap ring={ring} />}
      <g {...ring.group} {...props}>
        {discs.map(({ item, motion }) => (
          <Item key={item.id} item={item} ring={ring} motion={motion} showHead={showHead} />
        ))}
      </g>
      {covered && <Item key={covered.item.id} {...covered} ring={ring} showHead isCopy />}
      {layout.tagRoom > 0 && (
        <g aria-hidden pointerEvents="none" fill={theme.muted} fontWeight={600}>
          {discs.map(({ item, motion }) => (
            <Position
              key={item.id}
              ring={ring}
              look={item.look}
              ptr={item.ptr}
              isHead={showHead && atHead(item)}
              motion={motion}
            />
          ))}
        </g>
      )}
    </>
  );
});
