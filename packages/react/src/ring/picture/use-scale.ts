import { formatItem, type CList } from '@clist/core';
import { useMemo } from 'react';
import { useStable } from '../../hooks/use-stable.js';
import type { LabelOf } from '../../items/label.js';
import { refuse } from '../../refuse.js';
import { placedScale, weightedScale, type Scale } from './scale.js';

/** Nothing is windowed on an uneven ring, so each item costs elements. */
const MAX_UNEVEN = 1000;

/** `cause` names the props that make a ring uneven. */
export function checkUnevenSize(size: number, cause: string): void {
  if (size > MAX_UNEVEN) refuse(`the size of a ring with ${cause}`, `at most ${MAX_UNEVEN}`, size);
}

type Measure<T> = (item: T, ptr: number) => number;

const nameItem = (label: string, ptr: number): string =>
  `item ${ptr} (${formatItem(label.slice(0, 40))})`;

/** Every item's weight in the original order, each checked. */
export function readWeights<T>(list: CList<T>, getWeight: Measure<T>, labelOf: LabelOf<T>) {
  return list.toOriginal().map((item, index) => {
    const weight = getWeight(item, index + 1);
    if (Number.isFinite(weight) && weight >= 0) return weight;
    const name = nameItem(labelOf(item, index + 1), index + 1);
    return refuse(`the weight of ${name}`, 'a finite number of at least 0', weight);
  });
}

function readAngles<T>(list: CList<T>, getAngle: Measure<T>, labelOf: LabelOf<T>) {
  let least = 0;
  return list.toOriginal().map((item, index) => {
    const angle = getAngle(item, index + 1);
    if (Number.isFinite(angle) && angle >= least && angle < 360) return (least = angle);
    const from = least ? `${least}, the angle before it,` : 0;
    const name = nameItem(labelOf(item, index + 1), index + 1);
    return refuse(`the angle of ${name}`, `from ${from} to under 360`, angle);
  });
}

/** The scale of a ring whose items are weighted or placed. An even ring has its scale from its layout. */
export function useUnevenScale<T>(
  list: CList<T>,
  labelOf: LabelOf<T>,
  getWeight?: Measure<T>,
  getAngle?: Measure<T>,
): Scale | undefined {
  if (getWeight && getAngle) {
    throw new TypeError('@clist/react: give a ring getWeight or getAngle, not both');
  }
  if (getWeight || getAngle) checkUnevenSize(list.size, getWeight ? 'getWeight' : 'getAngle');
  const weights = useStable(getWeight && readWeights(list, getWeight, labelOf));
  const angles = useStable(getAngle && readAngles(list, getAngle, labelOf));
  return useMemo(
    () => (weights ? weightedScale(weights) : angles && placedScale(angles)),
    [weights, angles],
  );
}
