'use client';

import { forwardRef, useId, useImperativeHandle, useMemo, useRef, useState } from 'react';
import type { ReactElement } from 'react';
import { useCList } from '../hooks/use-clist.js';
import { useStable } from '../hooks/use-stable.js';
import { labeller } from '../items/label.js';
import { atHead } from '../motion/drawn-item.js';
import { useMotion } from '../motion/use-motion.js';
import { Announcer } from '../view/announcer.js';
import { viewLabels } from '../view/labels.js';
import type { Size } from '../view/size.js';
import { useMeasure } from '../view/use-measure.js';
import { describe as describeList } from '../view/describe.js';
import { View } from '../view/view.js';
import { RingContext, type RingState } from './context.js';
import { SIDE } from './geometry.js';
import { FormField } from './input/form-field.js';
import { useDisabledFieldset } from './input/use-disabled-fieldset.js';
import { useDrag } from './input/use-drag.js';
import { useListbox } from './input/use-listbox.js';
import { useReorder } from './input/use-reorder.js';
import type { Layout } from './layout/layout.js';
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
    const {
      list: controlled,
      items,
      initialPtr,
      onChange,
      getKey,
      isDisabled,
      showOriginal,
    } = props;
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
    const disabled = useDisabledFieldset(svg) || !!props.disabled;
    const input = disabled ? undefined : change;
    const reorder = useReorder(list, props.reorderable ? input : undefined, labelOf, labels);
    const drag = useDrag({
      svg,
      list,
      onChange: input,
      reorder: reorder?.move,
      getKey,
      isDisabled,
      getLayout: (): Layout => layout,
      rotate,
    });

    const [zoom, squeezer] = useMeasure(svg, zoomOf, 1);
    const { layout, lookOf } = useLayout(drag.list, props, zoom, labelOf, labels);
    const { scale, extent } = layout;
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
      disabled,
      isDisabled,
      reorder,
      labelOf,
      extent,
      animator,
      drag,
      given: svgProps(props),
    });

    const carried = useStable(drag.carried ?? (reorder?.isPicked ? { ptr: list.ptr } : undefined));
    const pins =
      showRotation && extent.kind === 'window' && drawn.items.every((item) => item.ptr > 1);
    const pinned = useStable(pins ? lookOf(drawn.list.reset().head, 1, false) : undefined);
    const pointers = useStable(props.pointers && pointersWithin(props.pointers, list.size));
    const [reports, report] = useReports();
    const optionId = change && id;
    const hasControls = reports.some((each) => each.hasControls);
    const group = useStable(groupProps(props, labels.name, !!change, disabled, hasControls));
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
      carried,
      group,
      report,
    });

    const head = drawn.items.find(atHead);
    const summary = useMemo(() => describeList(drawn, labels), [drawn, labels]);
    const pointing = Object.entries(pointers ?? {}).map(([name, ptr]) => labels.pointer(name, ptr));
    const sentences = reports.flatMap((each) => each.sentence ?? []);
    return (
      <>
        <View
          viewBox={VIEW_BOX}
          aria-activedescendant={optionId && head && optionId + head.id}
          {...rootProps}
          {...(hasControls && { role: props.role ?? 'group' })}
          ref={svg}
          animator={animator}
          squeezer={squeezer}
          label={labels.name}
          description={[summary, ...pointing, ...sentences].join(' ')}
        >
          <RingContext.Provider value={ring}>{props.children}</RingContext.Provider>
          {props.name && (
            <FormField
              name={props.name}
              list={list}
              disabled={disabled}
              initialPtr={controlled ? undefined : initialPtr}
              getKey={getKey}
              labelOf={labelOf}
              onChange={change}
            />
          )}
        </View>
        {props.reorderable && <Announcer text={reorder?.news ?? ''} />}
      </>
    );
  },
) as <T>(props: RootProps<T>) => ReactElement;
