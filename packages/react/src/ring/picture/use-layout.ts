import type { CList } from '@clist/core';
import { useMemo } from 'react';
import { useStable } from '../../hooks/use-stable.js';
import type { LabelOf } from '../../items/label.js';
import type { Look } from '../../motion/drawn-item.js';
import { labelsToFit, sampleAt } from '../../motion/extent.js';
import { round } from '../../numbers.js';
import type { CListViewLabels } from '../../view/labels.js';
import { layOut, radiusAt, type LayoutInput } from './layout.js';
import type { PictureProps } from './props.js';
import { useUnevenScale } from './use-scale.js';

/** A ring's layout, which lasts until its shape changes, and how each item looks in it. */
export function useLayout<T>(
  list: CList<T>,
  props: PictureProps<T>,
  zoom: number,
  labelOf: LabelOf<T>,
  labels: Required<CListViewLabels>,
) {
  const { maxVisible = 32, showOriginal = false, showPositions = showOriginal } = props;
  const { size } = list;
  const uneven = useUnevenScale(list, labelOf, props.getWeight, props.getAngle);
  const windowed = !uneven && size > maxVisible;
  const texts = useStable(labelsToFit(list, labelOf, windowed));
  const repeats = (text: string, index: number) => {
    const ptr = sampleAt(index, texts.length, size);
    return text === `${ptr}` || text === labels.number(ptr) || text === labels.position(ptr);
  };
  const input = useStable<LayoutInput>({
    zoom,
    texts,
    maxVisible: windowed ? maxVisible : undefined,
    uneven,
    band: showOriginal && !windowed && size > 0,
    pinsFirst: !!props.showRotation,
    lastPosition: labels.position(size),
    numbered: showPositions && !texts.every(repeats),
    customItems: !!props.renderItem,
    headOnTop: props.rotate !== 'pointer' && !props.startAngle,
    wideCenter: !!props.wideCenter,
    hasPointers: !!props.pointers,
  });
  const layout = useMemo(() => layOut(input), [input]);
  const lookOf = (item: T, ptr: number, isHead: boolean): Look => ({
    label: windowed ? labelOf(item, ptr) : texts[ptr - 1]!,
    mark: props.getMark?.(item, ptr) || undefined,
    color: props.getColor?.(item, ptr) || undefined,
    disabled: !!props.isDisabled?.(item, ptr),
    content: props.renderItem?.(item, { ptr, isHead, radius: round(radiusAt(layout, ptr)) }),
  });
  return { layout, lookOf };
}
