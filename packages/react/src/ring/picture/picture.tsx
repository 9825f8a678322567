'use client';

import { forwardRef, useId, useMemo, useState } from 'react';
import type { AriaAttributes, ReactElement, SVGAttributes } from 'react';
import { useStable } from '../../hooks/use-stable.js';
import { labeller } from '../../items/label.js';
import { atHead } from '../../motion/drawn-item.js';
import { viewLabels } from '../../view/labels.js';
import type { Size } from '../../view/size.js';
import { View } from '../../view/view.js';
import { RingContext, type RingState } from './context.js';
import { zoomAt } from './font-sizes.js';
import { SIDE } from './geometry.js';
import type { InputLink } from './input-link.js';
import { orientationOf } from './orientation.js';
import { checkPictureProps, svgProps, type PictureProps } from './props.js';
import { SQUARE, type Box } from './sweep.js';
import { useDescription } from './use-description.js';
import { useLayout, useSweep } from './use-layout.js';
import { useTurning } from './use-turning.js';

const zoomOf = ({ width, height }: Size, box: Box) =>
  zoomAt(SIDE * Math.min(width / box[2], height / box[3]));

/** Those of a ring's `pointers` that point at an item. */
const pointersWithin = (pointers: Record<string, number>, size: number) =>
  Object.fromEntries(
    Object.entries(pointers).filter(([, ptr]) => Number.isInteger(ptr) && ptr >= 1 && ptr <= size),
  );

/** The attributes of the items' group. A listbox may hold only options, so beside other controls the group is the listbox. */
function groupProps(
  root: AriaAttributes,
  defaultName: string,
  hasControls: boolean,
  input?: InputLink,
): SVGAttributes<SVGElement> {
  const cursor = input?.isListbox && !input.disabled ? 'pointer' : undefined;
  // With any other role between them and the listbox, Chromium drops the options' own.
  if (!(input?.isListbox && hasControls)) return { role: 'none', cursor };
  const { 'aria-label': label = defaultName, 'aria-labelledby': by } = root;
  const required = root['aria-required'];
  return {
    role: 'listbox',
    cursor,
    'aria-label': label,
    'aria-labelledby': by,
    'aria-required': required,
  };
}

/** A picture that a `Root` can link its input to. */
export const LinkedPicture = /* @__PURE__ */ forwardRef<
  SVGSVGElement,
  PictureProps<unknown> & { input?: InputLink }
>(function Picture({ input, ...props }, ref) {
  checkPictureProps(props);
  const { list, rotate = 'ring', startAngle = 0, showOriginal, showRotation = false } = props;
  const givenLabels = useStable(props.labels);
  const labels = useMemo(() => viewLabels(givenLabels), [givenLabels]);

  const sweep = useSweep(props);
  const box = sweep?.box ?? SQUARE;
  const [zoom, setZoom] = useState(1);
  const { layout, lookOf } = useLayout(
    list,
    props,
    { zoom, sweep },
    labeller(props.getLabel),
    labels,
  );
  const { drawn, animator } = useTurning(props, { layout, labels }, lookOf, input);
  const orientation = useMemo(
    () => orientationOf(layout.scale, drawn, rotate, startAngle),
    [layout.scale, drawn, rotate, startAngle],
  );

  const pins =
    showRotation && layout.extent.kind === 'window' && drawn.items.every((item) => item.ptr > 1);
  const pinned = useStable(pins ? lookOf(list.reset().head, 1, false) : undefined);
  const pointers = useStable(props.pointers && pointersWithin(props.pointers, list.size));
  const { description, hasControls, report } = useDescription(drawn, labels, pointers);
  const id = useId();
  const optionId = input?.isListbox ? id : undefined;
  const ring = useStable<RingState>({
    drawn,
    layout,
    orientation,
    labels,
    showOriginal,
    showRotation,
    pointers,
    pinned,
    optionId,
    focused: !!input?.focused,
    carried: useStable(input?.carried),
    group: useStable(groupProps(props, labels.name, hasControls, input)),
    report,
  });

  const head = drawn.items.find(atHead);
  return (
    <View
      viewBox={box.join(' ')}
      role={optionId ? 'listbox' : 'img'}
      aria-activedescendant={optionId && head && optionId + head.id}
      {...svgProps(props)}
      {...(hasControls && { role: props.role ?? 'group', 'aria-required': undefined })}
      ref={ref}
      animator={animator}
      onSize={(size) => setZoom(zoomOf(size, box))}
      label={labels.name}
      description={description}
    >
      <RingContext.Provider value={ring}>{props.children}</RingContext.Provider>
    </View>
  );
});

/**
 * A ring that takes no input, and carries no code for any. It lays out its `list`, and animates
 * when that changes. It draws nothing: its children do.
 *
 * @example
 * <Ring.Picture list={list} aria-label="On call">
 *   <Ring.Items />
 *   <Ring.Pointer />
 * </Ring.Picture>
 */
export const Picture = LinkedPicture as <T>(props: PictureProps<T>) => ReactElement;
