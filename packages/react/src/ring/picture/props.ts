import type { CList } from '@clist/core';
import type { ReactNode, Ref, SVGAttributes } from 'react';
import { omit } from '../../omit.js';
import { checkCount, checkList, refuse } from '../../refuse.js';
import type { CListViewProps } from '../../view/view.js';
import type { Shape } from './sweep.js';

/** What `renderItem` is told about an item. */
export interface CListItemInfo {
  /** Its position in the original list, from 1. */
  ptr: number;
  /** Whether it is under the pointer. */
  isHead: boolean;
  /** The radius of its disc, which is centred on 0,0. */
  radius: number;
}

/** What `getItemProps` gives: event handlers, a `className`, `data-` attributes and the like. */
export interface CListItemProps extends Omit<SVGAttributes<SVGElement>, 'children' | 'transform'> {
  /** The browser's own tooltip. `''` leaves out the one that an item has when its label is not in it. */
  title?: string;
  [data: `data-${string}`]: string | number | boolean | undefined;
}

/** How a ring looks and moves, be it a `Root` or a `Picture`. */
export interface DrawingProps<T>
  extends CListViewProps<T>, Omit<SVGAttributes<SVGSVGElement>, 'onChange' | 'rotate'> {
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
   * Whether an item cannot be chosen. It is crossed out, and keys, typing and drags pass over it.
   */
  isDisabled?: (item: T, ptr: number) => unknown;
  /**
   * An item's own SVG content, drawn about 0,0 in place of its label.
   */
  renderItem?: (item: T, info: CListItemInfo) => ReactNode;
  /**
   * The URL of an item's round picture. With none, or if it fails to load, the item shows its initials.
   * `Portraits` and `Sectors` draw it.
   */
  getImage?: (item: T, ptr: number) => string | false | null | undefined;
  /**
   * Where the labels stand: in the discs, or upright outside them, where `Labels` draws them. With
   * `getImage` the default is `'outside'`.
   * @default 'inside'
   */
  labelPlacement?: 'inside' | 'outside';
  /**
   * One radius for all discs, from 1 to 60, in a ring that is 400 units wide.
   */
  itemRadius?: number;
  /**
   * More props for an item's element, as for a tooltip. Its handlers run before the ring's own.
   */
  getItemProps?: (item: T, ptr: number) => CListItemProps | false | null | undefined;
  /**
   * How much of the ring is drawn, such as `Ring.sweep(180)`. By default all of it.
   */
  shape?: Shape;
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

/** The props of `Picture`. */
export interface PictureProps<T> extends DrawingProps<T> {
  /**
   * The list to show.
   */
  list: CList<T>;
}

/** The props that a picture reads itself. */
const OWN = /* @__PURE__ */ new Set<string>([
  'list',
  'onSettle',
  'onPass',
  'rotate',
  'startAngle',
  'getLabel',
  'getKey',
  'getMark',
  'getColor',
  'getWeight',
  'getAngle',
  'isDisabled',
  'renderItem',
  'getImage',
  'labelPlacement',
  'itemRadius',
  'getItemProps',
  'shape',
  'pointers',
  'showOriginal',
  'showPositions',
  'showRotation',
  'wideCenter',
  'maxVisible',
  'transition',
  'labels',
  'children',
] satisfies (keyof PictureProps<unknown>)[]);

/** The props that are meant for the `svg` element. */
export const svgProps = (props: object): SVGAttributes<SVGSVGElement> => omit(props, OWN);

export const hasLabelsOutside = <T>({ labelPlacement, getImage }: DrawingProps<T>): boolean =>
  labelPlacement ? labelPlacement === 'outside' : !!getImage;

export function checkPictureProps<T>(props: PictureProps<T>): void {
  const { list, rotate = 'ring', maxVisible = 32, startAngle = 0 } = props;
  checkList('list', list);
  if (rotate !== 'ring' && rotate !== 'pointer') refuse('rotate', '"ring" or "pointer"', rotate);
  checkCount('maxVisible', maxVisible, 1);
  if (!Number.isFinite(startAngle)) refuse('startAngle', 'a finite number of degrees', startAngle);
  const { shape, itemRadius = 1, labelPlacement = 'inside' } = props;
  if (shape !== undefined && !shape?.layOut)
    refuse('shape', 'what Ring.sweep gives', shape, TypeError);
  if (!(Number.isFinite(itemRadius) && itemRadius >= 1 && itemRadius <= 60)) {
    refuse('itemRadius', 'a number from 1 to 60', itemRadius);
  }
  if (labelPlacement !== 'inside' && labelPlacement !== 'outside') {
    refuse('labelPlacement', '"inside" or "outside"', labelPlacement);
  }
}
