'use client';

import { forwardRef, type ReactElement, type ReactNode } from 'react';
import * as Ring from './index.js';
import type { RootProps } from './root-props.js';

/** The props of `CListRing`. */
export interface CListRingProps<T, K = unknown> extends RootProps<T, K> {
  /**
   * Whether to draw the original list as a fixed band.
   * @default true
   */
  showOriginal?: boolean;
  /**
   * Whether to draw the rotation arc, and mark the original first item from which it starts.
   * @default true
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
  function CListRing(
    { showOriginal = true, showRotation = true, overlay, children, ...props },
    ref,
  ) {
    return (
      <Ring.Root
        wideCenter={!!children}
        {...props}
        ref={ref}
        showOriginal={showOriginal}
        showRotation={showRotation}
      >
        <Ring.Original />
        {(props.rotate !== 'pointer' || showRotation) && <Ring.Legend />}
        <Ring.Links />
        {showRotation && <Ring.Rotation />}
        <Ring.Pointer />
        <Ring.Center>{children}</Ring.Center>
        {props.pointers && <Ring.Tags />}
        <Ring.Items />
        {overlay}
      </Ring.Root>
    );
  },
) as <T, K = unknown>(props: CListRingProps<T, K>) => ReactElement;
