import type { ReactNode, SVGAttributes } from 'react';

/**
 * What the user's callbacks said of an item. One that is fading out keeps its last look, as they
 * may no longer know it.
 */
export interface Look {
  label: string;
  mark?: string;
  color?: string;
  disabled?: boolean;
  /** Drawn in place of the label. */
  content?: ReactNode;
  /** The URL of its picture. */
  image?: string;
  /** The user's own, for its element. */
  props?: SVGAttributes<SVGElement> & { title?: string };
}

/** An item that is drawn. It keeps its `id` from one version of the list to the next. */
export interface DrawnItem {
  id: number;
  /** As `keyOf` gives it. */
  key: unknown;
  look: Look;
  ptr: number;
  /** Steps from the head. In a window, the items before the head have negative offsets. */
  offset: number;
  /** Whether it is the chosen item. With no choice, even the one at offset 0 is not. */
  isHead: boolean;
  /** Set on an item on its way out: it has left the window, or the list. */
  exit?: 'scrolled' | 'removed';
}

export const atHead = (item: DrawnItem): boolean => item.isHead && !item.exit;

/** The `data-` attributes of a drawn item, which are public. */
export const dataOf = (item: DrawnItem, part: 'item' | 'original' | 'label') => ({
  'data-part': part,
  'data-ptr': item.ptr,
  'data-head': atHead(item) ? '' : undefined,
  'data-mark': item.look.mark,
  'data-disabled': item.look.disabled ? '' : undefined,
});
