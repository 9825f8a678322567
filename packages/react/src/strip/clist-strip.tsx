'use client';

import type { CList } from '@clist/core';
import {
  forwardRef,
  useMemo,
  useState,
  type ReactElement,
  type Ref,
  type SVGAttributes,
} from 'react';
import { useStable } from '../hooks/use-stable.js';
import { checkCount, checkList } from '../refuse.js';
import { atHead } from '../motion/drawn-item.js';
import { fitText } from '../text/fit-text.js';
import { labeller } from '../items/label.js';
import { Label, Line } from '../text/label.js';
import { viewLabels } from '../view/labels.js';
import { round } from '../numbers.js';
import { Moving } from '../motion/moving.js';

import { useMotion } from '../motion/use-motion.js';
import { describe } from '../view/describe.js';
import { View, type CListViewProps } from '../view/view.js';
import { labelsToFit } from '../motion/extent.js';
import { theme } from '../theme.js';
import { DEFAULT_WIDTH, HALF, HEIGHT, layOutStrip, ROW } from './layout.js';
import { Pair } from './pair.js';
import { topGap, topSlot } from './places.js';

/** The props of `CListStrip`. */
export interface CListStripProps<T>
  extends CListViewProps<T>, Omit<SVGAttributes<SVGSVGElement>, 'children'> {
  /**
   * The list to show.
   */
  list: CList<T>;
  /** The root element. */
  ref?: Ref<SVGSVGElement>;
}

/**
 * The original list above the current one, with each item joined to itself.
 *
 * @example
 * <CListStrip list={CList.of('a', 'b', 'c').forward()} />
 */
export const CListStrip = /* @__PURE__ */ forwardRef<SVGSVGElement, CListStripProps<unknown>>(
  function CListStrip(props, ref) {
    const {
      list,
      getLabel,
      getKey,
      getMark,
      getColor,
      maxVisible = 32,
      transition,
      labels: givenLabels,
      ...given
    } = props;
    checkList('list', list);
    checkCount('maxVisible', maxVisible, 1);

    const [width, setWidth] = useState(DEFAULT_WIDTH);
    const labels = viewLabels(givenLabels);
    const labelOf = labeller(getLabel);

    const { size } = list;
    const longest = labels.number(size);
    const texts = useStable(labelsToFit(list, labelOf, size > maxVisible));
    const layout = useMemo(
      () => layOutStrip(texts, size, maxVisible, width, longest),
      [texts, size, maxVisible, width, longest],
    );
    const { drawn, animator } = useMotion(list, {
      extent: layout.extent,
      getKey,
      lookOf: (item, ptr) => ({
        label: labelOf(item, ptr),
        mark: getMark?.(item, ptr) || undefined,
        color: getColor?.(item, ptr) || undefined,
      }),
      transition,
    });

    const { left, pitch, slots, extent } = layout;
    const head = drawn.items.find(atHead);
    const gap = topGap(drawn);
    const at = (slot: number) => round(left + (slot + 0.5) * pitch);
    const indent = round(Math.min(left + 5, width / 2 - 30));
    const caption = (text: string, y: number) => (
      <Line
        x={indent}
        y={y}
        textAnchor="start"
        unicodeBidi="normal"
        size={12}
        room={width - indent}
        fontWeight={600}
      >
        {text}
      </Line>
    );

    return (
      <View
        viewBox={`0 0 ${width} ${HEIGHT}`}
        height={HEIGHT}
        {...given}
        ref={ref}
        animator={animator}
        onSize={(now) => setWidth(now.width)}
        label={labels.name}
        description={describe(drawn, labels)}
      >
        <g fill={theme.muted}>
          {head ? (
            <>
              {caption(labels.original, 9)}
              {caption(labels.current, ROW.current + HALF + 16)}
            </>
          ) : (
            <Line x={width / 2} y={HEIGHT / 2} size={16} room={width}>
              {labels.empty}
            </Line>
          )}
          {extent.kind === 'window' && (
            <>
              <g transform={`translate(${at(extent.reach + 1)} ${ROW.current})`}>
                <Label
                  text={fitText(
                    labels.more(size - drawn.items.length),
                    { width: pitch - 6, height: 30 },
                    11.5,
                    8,
                  )}
                />
              </g>
              {(gap === undefined ? [-0.25, slots - 0.75] : [gap]).map((slot) => (
                <path
                  key={slot}
                  d={`M${at(slot) - 5} ${ROW.original}h.01m5 0h.01m5 0h.01`}
                  stroke={theme.line}
                  strokeWidth={2.6}
                />
              ))}
            </>
          )}
        </g>
        {[...drawn.leaving, ...drawn.items].map((item) => (
          <Pair
            key={item.id}
            item={item}
            drawn={drawn}
            layout={layout}
            position={labels.number(item.ptr)}
          />
        ))}
        {head && (
          <Moving
            as="path"
            data-part="pointer"
            d="M-5 0h10l-5 7z"
            fill={theme.accentInk}
            stroke={theme.accentInk}
            strokeWidth={2}
            motion={{
              pose: { x: at(topSlot(head, drawn, slots)) },
              draw: ({ x }) => ({
                transform: `translate(${round(x)} ${ROW.original - HALF - 29})`,
              }),
            }}
          />
        )}
      </View>
    );
  },
) as <T>(props: CListStripProps<T>) => ReactElement;
