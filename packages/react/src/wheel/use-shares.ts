import { CList } from '@clist/core';
import { useMemo } from 'react';
import { useStable } from '../hooks/use-stable.js';
import { labeller } from '../items/label.js';
import { evenScale, weightedScale, type Scale } from '../ring/picture/scale.js';
import { readWeights } from '../ring/picture/use-scale.js';
import type { Looks } from './props.js';

/** More items than this are drawn as bands of neighbours. Their labels could not be read anyway. */
const MOST_SECTORS = 360;
const BANDS = 64;

/** Stands in for the items of a wheel that has too many to draw. */
export interface Merged {
  /** Even bands, with the one at the pointer as the head. */
  list: CList<number>;
  /** The turn that brings the head, and not the middle of its band, to the pointer. */
  offset: number;
}

function merge(scale: Scale, ptr: number): Merged {
  const angle = scale.angleAt(ptr);
  const bands = evenScale(BANDS);
  const place = bands.placeAt(angle);
  return {
    list: CList.fromRange(1, BANDS).moveTo(((place - 1) % BANDS) + 1),
    offset: bands.angleAt(place) - angle,
  };
}

/** Each item's share of the wheel, and its chance to win. Without `chances`, all have the same. */
export function useShares<T>(given: CList<T> | undefined, looks: Looks<T>) {
  const { getWeight, isDisabled, getLabel } = looks;
  const list = given ?? CList.of<T>();
  const { size, ptr } = list;
  const weights = useStable(getWeight && readWeights(list, getWeight, labeller(getLabel)));
  const chances = useStable(
    isDisabled
      ? list.toOriginal().map((item, at) => (isDisabled(item, at + 1) ? 0 : (weights?.[at] ?? 1)))
      : weights,
  );
  const scale = useMemo(
    () => (weights ? weightedScale(weights) : evenScale(size)),
    [weights, size],
  );
  const merged = useMemo(
    () => (size > MOST_SECTORS ? merge(scale, ptr) : undefined),
    [scale, size, ptr],
  );
  const canWin = chances ? chances.some((chance) => chance > 0) : size > 0;
  return { weights, chances, scale, merged, canWin };
}
