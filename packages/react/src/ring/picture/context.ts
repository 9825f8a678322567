import { createContext, useContext, type SVGAttributes } from 'react';
import type { Look } from '../../motion/drawn-item.js';
import type { DrawnList } from '../../motion/drawn-list.js';
import type { CListViewLabels } from '../../view/labels.js';
import type { Carried } from './input-link.js';
import type { Layout } from './layout.js';
import type { Orientation } from './orientation.js';
import type { Report } from './use-description.js';

/** What a `Picture` tells its parts. It keeps its identity while nothing that is drawn changes. */
export interface RingState {
  drawn: DrawnList;
  layout: Layout;
  orientation: Orientation;
  labels: Required<CListViewLabels>;
  /** Absent when the ring was not told. */
  showOriginal?: boolean;
  showRotation: boolean;
  pointers?: Record<string, number>;
  /** The original first item, while a window pins it in its gap. */
  pinned?: Look;
  /** What the ids of the options start with. Absent when the ring is a picture. */
  optionId?: string;
  focused: boolean;
  /** The item that is being moved among the others. */
  carried?: Carried;
  /** The attributes of the items' group, which is the listbox if the root cannot be. */
  group: SVGAttributes<SVGElement>;
  report: (report: Report) => () => void;
}

export const RingContext = /* @__PURE__ */ createContext<RingState | null>(null);

/** `name` is the part or hook that asks, for an error. */
export function useRingState(name: string): RingState {
  const ring = useContext(RingContext);
  if (!ring) throw new Error(`@clist/react: ${name} must be inside a <Ring.Root>`);
  return ring;
}
