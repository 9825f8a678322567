/* All that a picture and its input know of each other. */
import type { Ref } from 'react';
import type { CListViewLabels } from '../../view/labels.js';
import type { Layout } from './layout.js';
import type { Scale } from './scale.js';

/** An item that is off the ring: where it is in the list that is drawn, and the degrees from the head to the hand. */
export interface Carried {
  ptr: number;
  degrees?: number;
}

/** What the input may ask of the picture, in event handlers. */
export interface PictureHandle {
  layout: Layout;
  labels: Required<CListViewLabels>;
  /** Follows a drag between renders. */
  followDrag: (getHeld: InputLink['getHeld']) => void;
}

/** What the input tells the picture. */
export interface InputLink {
  handle: Ref<PictureHandle>;
  /** `false` when no item is chosen. */
  hasHead: boolean;
  /** Whether the items are the options of a listbox. */
  isListbox: boolean;
  disabled: boolean;
  focused: boolean;
  carried?: Carried;
  /** Whether a drag is under way, so that no rest is the last. */
  isDragging: boolean;
  /** The degrees by which a drag holds the items off their rest. */
  getHeld: (scale: Scale) => number;
}
