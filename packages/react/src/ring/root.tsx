'use client';

import { forwardRef, useId, useImperativeHandle, useMemo, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useCList } from '../hooks/use-clist.js';
import { useStable } from '../hooks/use-stable.js';
import { labeller } from '../items/label.js';
import { atHead, type Look } from '../motion/drawn-item.js';
import { useMotion } from '../motion/use-motion.js';
import { round } from '../numbers.js';
import { viewLabels } from '../view/labels.js';
import type { Size } from '../view/size.js';
import { useMeasure } from '../view/use-measure.js';
import { describe as describeList } from '../view/describe.js';
import { View } from '../view/view.js';
import { RingContext, type RingState } from './context.js';
import { SIDE } from './geometry.js';
import { useDrag } from './input/use-drag.js';
import { useListbox } from './input/use-listbox.js';
import { radiusAt } from './layout/layout.js';
import { zoomAt } from './layout/type.js';
import { createMotionEvents } from './motion-events.js';
import { degreesTo, headPlace, placementOf } from './placement.js';
import { pointersWithin } from './pointers.js';
import type { RootProps } from './props.js';
import { checkRootProps, groupProps, svgProps } from './root-props.js';
import { useLayout } from './use-layout.js';
import { useReports } from './use-reports.js';

const VIEW_BOX = `${-SIDE / 2} ${-SIDE / 2} ${SIDE} ${SIDE}`;

const zoomOf = ({ width, height }: Size) => zoomAt(Math.min(width, height));

/**
 * Holds a ring's list, motion, input and listbox. It draws nothing: its children do.
 *
 * @example
 * <Ring.Root items={['Ada', 'Bo', 'Cy']} aria-label="On call">
 *   <Ring.Items />
 *   <Ring.Pointer />
 * </Ring.Root>
 */
export const Root = /* @__PURE__ */ forwardRef<SVGSVGElement, RootProps<unknown>>(
  function Root(props, ref) {
    checkRootProps(props);
    const { list: controlled, items, initialPtr, onChange, getKey, showOriginal } = props;
    const { rotate = 'ring', startAngle = 0, showRotation = false } = props;
    const own = useCList(controlled ? null : items, { initialPtr, getKey, onChange, history: 0 });
    const list = controlled ?? own.list;
    const change = controlled ? onChange : own.set;

    const svg = useRef<SVGSVGElement>(null);
    useImperativeHandle(ref, () => svg.current!, []);
    const id = useId();
    const givenLabels = useStable(props.labels);
    const labels = useMemo(() => viewLabels(givenLabels), [givenLabels]);
    const labelOf = labeller(props.getLabel);
    const [zoom, squeezer] = useMeasure(svg, zoomOf, 1);
    const { layout, texts } = useLayout(list, props, zoom, labelOf, labels);
    const { scale, extent } = layout;

    const lookOf = (item: unknown, ptr: number, isHead: boolean): Look => ({
      label: texts?.[ptr - 1] ?? labelOf(item, ptr),
      mark: props.getMark?.(item, ptr) || undefined,
      color: props.getColor?.(item, ptr) || undefined,
      content: props.renderItem?.(item, { ptr, isHead, radius: round(radiusAt(layout, ptr)) }),
    });
    const drag = useDrag({ svg, list, onChange: change, getKey, layout, rotate });
    const [events] = useState(createMotionEvents);
    const { drawn, animator } = useMotion(drag.list, {
      extent,
      getKey,
      lookOf,
      transition: props.transition,
      distanceOf: (now) => -degreesTo(scale, headPlace(now), -now.steps),
      getHeld: drag.getHeld,
      onMove: (now, ahead) => events.moved(now, ahead, scale, props.onPass),
      onRest: (now) => drag.isActive || events.rested(now, props.onSettle),
    });
    const [rootProps, focused] = useListbox({
      svg,
      list,
      onChange: change,
      labelOf,
      extent,
      animator,
      drag,
      given: svgProps(props),
    });

    const pins = showRotation && !texts && !drawn.items.some((item) => item.ptr === 1);
    const pinned = useStable(pins ? lookOf(list.reset().head, 1, false) : undefined);
    const pointers = useStable(props.pointers && pointersWithin(props.pointers, list.size));
    const [reports, report] = useReports();
    const optionId = change && id;
    const hasControls = reports.some((each) => each.hasControls);
    const group = useStable(groupProps(props, labels.name, !!change, hasControls));
    const placement = useMemo(
      () => placementOf(scale, drawn, rotate, startAngle),
      [scale, drawn, rotate, startAngle],
    );
    const ring = useStable<RingState>({
      drawn,
      layout,
      placement,
      labels,
      showOriginal,
      showRotation,
      pointers,
      pinned,
      optionId,
      focused,
      group,
      report,
    });

    const head = drawn.items.find(atHead);
    const summary = useMemo(() => describeList(drawn, labels), [drawn, labels]);
    const pointing = Object.entries(pointers ?? {}).map(([name, ptr]) => labels.pointer(name, ptr));
    return (
      <View
        viewBox={VIEW_BOX}
        aria-activedescendant={optionId && head && optionId + head.id}
        {...rootProps}
        {...(hasControls && { role: props.role ?? 'group' })}
        ref={svg}
        animator={animator}
        squeezer={squeezer}
        label={labels.name}
        description={[summary, ...pointing, ...reports.flatMap((each) => each.sentence ?? [])].join(
          ' ',
        )}
      >
        <RingContext.Provider value={ring}>{props.children}</RingContext.Provider>
      </View>
    );
  },
) as <T>(props: RootProps<T>) => ReactElement;
