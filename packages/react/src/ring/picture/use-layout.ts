import type { CList } from '@clist/core';
import { useMemo } from 'react';
import { useStable } from '../../hooks/use-stable.js';
import type { LabelOf } from '../../items/label.js';
import type { Look } from '../../motion/drawn-item.js';
import { labelsToFit, sampleAt } from '../../motion/extent.js';
import { round } from '../../numbers.js';
import type { CListViewLabels } from '../../view/labels.js';
import { layOut, radiusAt, type LayoutInput } from './layout.js';
import { hasLabelsOutside, type PictureProps } from './props.js';
import type { Sweep } from './sweep.js';
import { checkUnevenSize, useUnevenScale } from './use-scale.js';

/** What is drawn of a ring that has a `shape`. */
export function useSweep<T>(props: PictureProps<T>): Sweep | undefined {
  const { startAngle = 0, itemRadius } = props;
  const { layOut: sweepOf, degrees = 360 } = props.shape ?? {};
  const outside = hasLabelsOutside(props);
  return useMemo(
    () => sweepOf?.(degrees, startAngle, outside, itemRadius),
    [sweepOf, degrees, startAngle, outside, itemRadius],
  );
}

/** Down to this zoom, a ring that shows all it has is only scaled up. It is then drawn once, and as a server drew it. */
const NEAR_ZOOM = 0.8;

/** A ring's layout, which lasts until its shape changes, and how each item looks in it. */
export function useLayout<T>(
  list: CList<T>,
  props: PictureProps<T>,
  { zoom, sweep }: { zoom: number; sweep?: Sweep },
  labelOf: LabelOf<T>,
  labels: Required<CListViewLabels>,
) {
  const { maxVisible = 32, showOriginal = false, showPositions = showOriginal } = props;
  const { size } = list;
  const uneven = useUnevenScale(list, labelOf, props.getWeight, props.getAngle);
  const turnsPointer = props.rotate === 'pointer';
  const spreadsAll = !!sweep && turnsPointer;
  if (spreadsAll) checkUnevenSize(size, 'sweep and rotate="pointer"');
  const sampled = !uneven && !spreadsAll && size > maxVisible;
  const texts = useStable(labelsToFit(list, labelOf, sampled));
  const repeats = (text: string, index: number) => {
    const ptr = sampleAt(index, texts.length, size);
    return text === `${ptr}` || text === labels.number(ptr) || text === labels.position(ptr);
  };
  const input = useStable<LayoutInput>({
    texts,
    sampled,
    count: sampled ? maxVisible : size,
    uneven,
    placed: !!props.getAngle,
    sweep,
    turnsPointer,
    itemRadius: props.itemRadius,
    labelsOutside: hasLabelsOutside(props),
    hasImages: !!props.getImage,
    band: showOriginal && !sampled && size > 0 && !props.shape,
    pinsFirst: !!props.showRotation,
    lastPosition: labels.position(size),
    numbered: showPositions && !texts.every(repeats),
    customItems: !!props.renderItem,
    headOnTop: !turnsPointer && !props.startAngle,
    wideCenter: !!props.wideCenter,
    hasPointers: !!props.pointers,
  });
  const isNear = zoom <= 1 && zoom >= NEAR_ZOOM;
  const usual = useMemo(() => (isNear ? layOut(input, 1) : undefined), [input, isNear]);
  const layout = useMemo(
    () => (usual && (zoom === 1 || !usual.isTight) ? usual : layOut(input, zoom)),
    [input, zoom, usual],
  );
  const lookOf = (item: T, ptr: number, isHead: boolean): Look => ({
    label: sampled ? labelOf(item, ptr) : texts[ptr - 1]!,
    mark: props.getMark?.(item, ptr) || undefined,
    color: props.getColor?.(item, ptr) || undefined,
    disabled: !!props.isDisabled?.(item, ptr),
    content: props.renderItem?.(item, { ptr, isHead, radius: round(radiusAt(layout, ptr)) }),
    image: `${props.getImage?.(item, ptr) || ''}` || undefined,
    props: props.getItemProps?.(item, ptr) || undefined,
  });
  return { layout, lookOf };
}
