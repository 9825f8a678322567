'use client';

import { forwardRef, type ReactElement } from 'react';
import * as Ring from './index.js';
import type { CListRingProps } from './props.js';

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
) as <T>(props: CListRingProps<T>) => ReactElement;
