'use client';

import type { CList } from '@clist/core';
import { mod, round } from '../../numbers.js';
import { useRingState } from './context.js';
import { anchorOf, type Place } from './place.js';

/** Distances from the centre, in a ring that is drawn about 0,0 and is 400 units wide. */
export interface Radii {
  /** The circle on which the items lie. A part's `radius` is a share of this. */
  items: number;
  /** An item's own disc. */
  item: number;
  /** The room kept for the centre. */
  center: number;
  /** The free space inside the items. */
  inner: number;
  /** How far the items may reach: to the band, or to the edge. */
  outer: number;
}

/** What `useRing` returns. */
export interface UseRingResult<T> {
  /** The list that is drawn. During a drag it is the one that a release would give. */
  list: CList<T>;
  /** Where a place comes to rest: degrees clockwise from the top, from 0 to under 360. */
  angleOf: (place: Place) => number;
  radii: Radii;
}

/**
 * The list and the geometry of the `Root` around, for a part of one's own.
 *
 * @example
 * function Opposite() {
 *   const { list } = useRing();
 *   return <Chord from={list.ptr} to={list.ptr + list.size / 2} />;
 * }
 */
export function useRing<T = unknown>(): UseRingResult<T> {
  const ring = useRingState('useRing');
  const { orbit, radius, center, freeRadius, outer } = ring.layout;
  return {
    list: ring.drawn.list as CList<T>,
    angleOf: (place) => mod(+anchorOf(ring, place, 'the place').angle.toFixed(9), 360),
    radii: {
      items: round(orbit),
      item: round(radius),
      center: round(center),
      inner: round(freeRadius),
      outer: round(outer),
    },
  };
}
