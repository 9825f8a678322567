/* What a drawn item is to selectors and to screen readers, whatever its shape. */
import type { ReactNode } from 'react';
import { atHead, dataOf, type DrawnItem } from '../../motion/drawn-item.js';
import type { RingState } from '../picture/context.js';

const nameOf = ({ look, ptr }: DrawnItem, { labels }: RingState) =>
  look.label.trim() || labels.number(ptr);

/** The attributes of an item's group. `showsLabel` says that its text is its label and no other. */
export function optionProps(item: DrawnItem, ring: RingState, showsLabel: boolean) {
  const { optionId, labels, drawn } = ring;
  if (item.exit) return { 'aria-hidden': true, pointerEvents: 'none' };
  const { title: _title, ...own } = item.look.props ?? {};
  return {
    ...own,
    ...dataOf(item, 'item'),
    ...(optionId && {
      id: optionId + item.id,
      role: 'option',
      'aria-label': showsLabel ? nameOf(item, ring) : undefined,
      'aria-description': item.look.mark && labels.mark(item.look.mark),
      'aria-selected': atHead(item),
      'aria-disabled': item.look.disabled || undefined,
      'aria-setsize': drawn.list.size,
      'aria-posinset': item.ptr,
    }),
  };
}

/** A drawing that is not the label is a picture of it, with the label as its name and tooltip. */
export function named(item: DrawnItem, ring: RingState, showsLabel: boolean, drawing: ReactNode) {
  const title = item.look.props?.title ?? (showsLabel ? '' : item.look.label);
  const titled = (
    <>
      {title && <title>{title}</title>}
      {drawing}
    </>
  );
  return showsLabel ? (
    titled
  ) : (
    <g role="img" aria-label={nameOf(item, ring)}>
      {titled}
    </g>
  );
}
