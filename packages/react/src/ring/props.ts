import type { CList } from '@clist/core';
import type { ReactNode, Ref, SVGAttributes } from 'react';
import type { CListViewProps } from '../view/view.js';

/** What `renderItem` is told about an item. */
export interface CListItemInfo {
  /** Its position in the original list, from 1. */
  ptr: number;
  /** Whether it is under the pointer. */
  isHead: boolean;
  /** The radius of its disc, which is centred on 0,0. */
  radius: number;
}

/** The props of `CListRing`. */
export interface CListRingProps<T>
  extends CListViewProps<T>, Omit<SVGAttributes<SVGSVGElement>, 'onChange' | 'rotate'> {
  /**
   * The list to show. With `onChange` the ring is a controlled listbox. Without, it is a picture.
   */
  list?: CList<T>;
  /**
   * In place of `list`: the items for a ring that keeps its own pointer. It follows them as
   * `useCList` does.
   */
  items?: Iterable<T> | null;
  /**
   * With `items`: where the pointer starts, from 1.
   */
  initialPtr?: number;
  /**
   * Called with the new list after a click, a key or a drag.
   */
  onChange?: (list: CList<T>) => void;
  /**
   * What turns: the items under an arrow fixed at the top, or the arrow.
   * @default 'ring'
   */
  rotate?: 'ring' | 'pointer';
  /**
   * An item's own SVG content, drawn about 0,0 in place of its label.
   */
  renderItem?: (item: T, info: CListItemInfo) => ReactNode;
  /**
   * More labelled arrows, by ptr: `{ read: 2, write: 5 }`. One outside the list is not drawn.
   */
  pointers?: Record<string, number>;
  /**
   * Whether to draw the original list as a fixed outer ring.
   * @default true
   */
  showOriginal?: boolean;
  /**
   * Whether to draw the rotation arc, and mark the original first item from which it starts.
   * @default true
   */
  showRotation?: boolean;
  /**
   * Replaces the centre: text, or SVG content drawn about 0,0.
   */
  children?: ReactNode;
  /** The root element. */
  ref?: Ref<SVGSVGElement>;
}
