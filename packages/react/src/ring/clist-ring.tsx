'use client';

import { forwardRef, type ReactElement, type ReactNode } from 'react';
import type { AnyKey } from '../items/value.js';
import { refuse } from '../refuse.js';
import * as Ring from './index.js';
import { hasLabelsOutside } from './picture/props.js';
import type { RootProps } from './root-props.js';

/** The props of `CListRing`. */
export interface CListRingProps<T, K = AnyKey> extends Omit<RootProps<T, K>, 'shape'> {
  /**
   * Draws only so many degrees of the ring, centred on the top, in a box that fits them. Items turn
   * out of sight at its ends or, with `rotate="pointer"`, are all spread over it. It has no band.
   */
  sweep?: number;
  /**
   * `'plain'` is for an app: no band, arc, positions or legend, and the centre names the head.
   * @default 'diagram'
   */
  variant?: 'diagram' | 'plain';
  /**
   * Whether to draw the original list as a fixed band. By default a diagram has one, unless its
   * labels are outside.
   */
  showOriginal?: boolean;
  /**
   * Whether to draw the rotation arc, and mark the original first item from which it starts. By
   * default a diagram does, unless it has a `sweep`.
   */
  showRotation?: boolean;
  /**
   * More parts, drawn on top.
   */
  overlay?: ReactNode;
  /**
   * Replaces the centre: text, or SVG content drawn about 0,0.
   */
  children?: ReactNode;
}

/**
 * A circular list as a ring: the current list as discs, the original list as a band round them,
 * the pointer as an arrow, and the rotation between the two as an arc.
 *
 * @example
 * <CListRing items={['Ada', 'Bo', 'Cy']} aria-label="On call" />
 */
export const CListRing = /* @__PURE__ */ forwardRef<SVGSVGElement, CListRingProps<unknown>>(
  function CListRing({ variant = 'diagram', sweep, overlay, children, ...props }, ref) {
    const plain = variant === 'plain';
    if (!plain && variant !== 'diagram') refuse('variant', '"diagram" or "plain"', variant);
    const outside = hasLabelsOutside(props);
    const isWholeDiagram = !plain && sweep === undefined;
    const { showOriginal = isWholeDiagram && !outside, showRotation = isWholeDiagram } = props;
    return (
      <Ring.Root
        wideCenter={plain || !!children}
        {...props}
        ref={ref}
        shape={sweep === undefined ? undefined : Ring.sweep(sweep)}
        showOriginal={showOriginal}
        showRotation={showRotation}
      >
        <Ring.Original />
        {!plain && (props.rotate !== 'pointer' || showRotation) && <Ring.Legend />}
        <Ring.Links chevrons={!plain} />
        {showRotation && <Ring.Rotation />}
        <Ring.Pointer caret={plain && (outside || props.rotate !== 'pointer')} />
        <Ring.Center showLabel={plain}>{children}</Ring.Center>
        {props.pointers && <Ring.Tags />}
        <Ring.Portraits />
        {outside && <Ring.Labels />}
        {overlay}
      </Ring.Root>
    );
  },
) as <T, K = unknown>(props: CListRingProps<T, K>) => ReactElement;
