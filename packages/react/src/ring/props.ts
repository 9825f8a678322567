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

/** The props of `Root`. */
export interface RootProps<T>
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
   * Called when the motion has ended: once for a run of interrupted turns, and never on mount.
   */
  onSettle?: (list: CList<T>) => void;
  /**
   * Called for each item that reaches the arrow, for a tick or a sound.
   */
  onPass?: (ptr: number) => void;
  /**
   * What turns: the items under an arrow fixed at the top, or the arrow.
   * @default 'ring'
   */
  rotate?: 'ring' | 'pointer';
  /**
   * Turns the whole picture clockwise, in degrees: 90 puts the arrow at the right.
   * @default 0
   */
  startAngle?: number;
  /**
   * An item's share of the lap, against the others'.
   */
  getWeight?: (item: T, ptr: number) => number;
  /**
   * An item's place in degrees, rising clockwise from 0 to under 360.
   */
  getAngle?: (item: T, ptr: number) => number;
  /**
   * Submits the head's `getKey`, else its label, with the form around, and follows its reset.
   */
  name?: string;
  /**
   * Takes no input, is no tab stop and is not submitted. So is a ring in a disabled `<fieldset>`.
   */
  disabled?: boolean;
  /**
   * Whether an item cannot be chosen. Keys, typing and drags pass over it.
   */
  isDisabled?: (item: T, ptr: number) => unknown;
  /**
   * Lets items be moved among the others: by a drag, by Alt with an arrow key, or by a click on
   * the head and another on its new place.
   */
  reorderable?: boolean;
  /**
   * An item's own SVG content, drawn about 0,0 in place of its label.
   */
  renderItem?: (item: T, info: CListItemInfo) => ReactNode;
  /**
   * More labelled arrows, by ptr: `{ read: 2, write: 5 }`. One outside the list is not drawn.
   */
  pointers?: Record<string, number>;
  /**
   * Whether there is a band for the original list. A bare `Root` leaves no room for one.
   */
  showOriginal?: boolean;
  /**
   * Whether the items carry their positions in the original list. By default, as `showOriginal`.
   */
  showPositions?: boolean;
  /**
   * Whether the original first item is marked, and stays in view, as the start of the rotation arc.
   */
  showRotation?: boolean;
  /**
   * Leaves more room in the middle, for a `Center` with children.
   */
  wideCenter?: boolean;
  /**
   * The parts to draw, from the bottom up.
   */
  children?: ReactNode;
  /** The root element. */
  ref?: Ref<SVGSVGElement>;
}

/** The props of `CListRing`. */
export interface CListRingProps<T> extends RootProps<T> {
  /**
   * Whether to draw the original list as a fixed band.
   * @default true
   */
  showOriginal?: boolean;
  /**
   * Whether to draw the rotation arc, and mark the original first item from which it starts.
   * @default true
   */
  showRotation?: boolean;
  /**
   * More parts, drawn on top.
   */
  overlay?: ReactNode;
  /**
   * Replaces the centre: text, or SVG content drawn about 0,0.
   */
  children?: ReactNode;
}
