'use client';

import {
  forwardRef,
  useContext,
  useId,
  useImperativeHandle,
  useMemo,
  useRef,
  type ReactElement,
} from 'react';
import { useCList } from '../hooks/use-clist.js';
import { checkCount, checkList, refuse } from '../refuse.js';
import { atHead } from '../motion/drawn-item.js';
import { labeller } from '../items/label.js';
import { viewLabels } from '../view/labels.js';
import { round } from '../numbers.js';
import { useMotion } from '../motion/use-motion.js';
import { useSize } from '../view/use-size.js';
import { describe, View } from '../view/view.js';
import { labelsToFit } from '../motion/extent.js';
import { Center, centerRadius } from './center.js';
import { dialFor, offsetOf } from './dial.js';
import { ExtrasContext } from './extras.js';
import { Gap } from './gap.js';
import { SIDE } from './geometry.js';
import { Item } from './item.js';
import { typeFor } from './layout.js';
import { Legend } from './legend.js';
import { Links } from './links.js';
import { Original } from './original.js';
import { plan as makePlan, type Brief } from './plan.js';
import { Pointer } from './pointer.js';
import type { CListRingProps } from './props.js';
import { Rotation } from './rotation.js';
import { layOutTags } from './tag-layout.js';
import { Tags } from './tags.js';
import { useDrag } from './input/use-drag.js';
import { useListbox } from './input/use-listbox.js';

const VIEW_BOX = `${-SIDE / 2} ${-SIDE / 2} ${SIDE} ${SIDE}`;

const sideOf = (svg: SVGSVGElement) => Math.min(svg.clientWidth, svg.clientHeight);

/**
 * A circular list as a ring: the current list inside, the original list outside, the pointer as an
 * arrow, and the rotation between the two as an arc.
 *
 * @example
 * <CListRing items={['Ada', 'Bo', 'Cy']} aria-label="On call" />
 */
export const CListRing = /* @__PURE__ */ forwardRef<SVGSVGElement, CListRingProps<unknown>>(
  function CListRing(props, ref) {
    const {
      list: controlled,
      items,
      initialPtr,
      onChange,
      rotate = 'ring',
      getLabel,
      getKey,
      getMark,
      renderItem,
      pointers,
      showOriginal = true,
      showRotation = true,
      maxVisible = 32,
      transition,
      labels: givenLabels,
      children,
      ...given
    } = props;
    if (controlled !== undefined) checkList('list', controlled);
    if (rotate !== 'ring' && rotate !== 'pointer') refuse('rotate', '"ring" or "pointer"', rotate);
    checkCount('maxVisible', maxVisible, 1);

    const own = useCList(controlled ? null : items, { initialPtr, getKey, onChange, history: 0 });
    const list = controlled ?? own.list;
    const change = controlled ? onChange : own.set;

    const root = useRef<SVGSVGElement>(null);
    useImperativeHandle(ref, () => root.current!, []);
    const id = useId();
    const extras = useContext(ExtrasContext);
    const pixels = useSize(root, sideOf);
    const labels = viewLabels(givenLabels);
    const labelOf = labeller(getLabel);

    const windowed = list.size > maxVisible;
    const texts = labelsToFit(list, labelOf, windowed);
    const hasOriginal = showOriginal && !windowed && list.size > 0;
    // As text, a brief that is built anew on each render can still be compared.
    const brief = JSON.stringify({
      type: typeFor(pixels),
      texts,
      window: windowed ? maxVisible : undefined,
      positions: hasOriginal
        ? texts.map((_, index) => extras.positions?.[index] ?? labels.number(index + 1))
        : undefined,
      labelOriginal: rotate === 'ring' && !extras.positions,
    } satisfies Brief);
    const plan = useMemo(() => makePlan(JSON.parse(brief) as Brief), [brief]);

    const drag = useDrag(root, !!change);
    const { drawn, animator } = useMotion(list.forward(drag.steps), {
      extent: plan.extent,
      getKey,
      lookOf: (item, ptr, isHead) => ({
        label: labelOf(item, ptr),
        mark: getMark?.(item, ptr) || undefined,
        content: renderItem?.(item, { ptr, isHead, radius: round(plan.radius) }),
      }),
      transition,
      getHeld: drag.getHeld,
    });
    const dial = dialFor(plan, drawn, rotate);
    const [rootProps, focused] = useListbox({
      root,
      list,
      onChange: change,
      labelOf,
      dial,
      animator,
      drag,
      given,
    });

    const { ptr, size } = drawn.list;
    const head = drawn.items.find(atHead);

    const clear = centerRadius(
      plan,
      labels.number(size),
      plan.spellsHead || !!children || !size,
      !!pointers,
    );
    const tags = pointers ? layOutTags(pointers, drawn, dial, clear) : [];
    const description = [
      describe(drawn, labels),
      ...tags.map((tag) => labels.pointer(tag.name, tag.ptr)),
    ];

    return (
      <View
        viewBox={VIEW_BOX}
        aria-activedescendant={change && head && `${id}${head.id}`}
        {...rootProps}
        ref={root}
        animator={animator}
        shown={pixels > 0}
        label={labels.name}
        description={description.join(' ')}
      >
        {plan.original && <Original layout={plan.original} ptr={ptr} marksFirst={showRotation} />}
        {plan.original && (rotate === 'ring' || showRotation) && (
          <Legend size={plan.small} labels={labels} />
        )}
        {windowed ? (
          <Gap dial={dial} text={labels.more(size - drawn.items.length)} />
        ) : (
          (extras.drawLinks?.(dial, drawn) ?? <Links dial={dial} size={size} />)
        )}
        {head && showRotation && (
          <Rotation
            dial={dial}
            first={offsetOf(drawn, 1)}
            text={labels.offset(ptr - 1)}
            clear={clear}
            avoid={tags.map((tag) => tag.angle + tag.skew)}
          />
        )}
        {head && <Pointer dial={dial} clear={clear} />}
        <Center
          plan={plan}
          radius={clear}
          ptr={ptr}
          size={size}
          head={plan.spellsHead ? head?.label : undefined}
          labels={labels}
        >
          {children}
        </Center>
        {tags.length > 0 && <Tags tags={tags} dial={dial} />}
        {/* With any other role between them and the listbox, Chromium drops the options' own. */}
        <g role="none" cursor={change && 'pointer'}>
          {[...drawn.leaving, ...drawn.items].map((item) => (
            <Item
              key={item.id}
              item={item}
              dial={dial}
              isFirst={showRotation && item.ptr === 1}
              focused={focused}
              {...(change && {
                id: `${id}${item.id}`,
                role: 'option',
                'aria-label': item.label.trim() || labels.number(item.ptr),
                'aria-description': item.mark && labels.mark(item.mark),
                'aria-selected': item === head,
                'aria-setsize': size,
                'aria-posinset': item.ptr,
              })}
            />
          ))}
        </g>
      </View>
    );
  },
) as <T>(props: CListRingProps<T>) => ReactElement;
