'use client';

import { useMemo } from 'react';
import { Moving } from '../../motion/moving.js';
import { opacityOf } from '../../numbers.js';
import { theme, tint } from '../../theme.js';
import { angleOf, arc, point, rotate } from '../picture/geometry.js';
import { restingRadius, type Layout } from '../picture/layout.js';
import { partsInSweep } from '../picture/sweep.js';
import { definePart, type PartProps } from './define-part.js';

/** The props of `Links`. */
export interface LinksProps extends PartProps {
  /**
   * Whether each link has a chevron, which shows the way that the list runs.
   * @default true
   */
  chevrons?: boolean;
}

/** The paths with the scale's 0 at the angle `zero`. */
function linkPaths(layout: Layout, zero: number, pointed: boolean) {
  const { scale, orbit, sweep, extent } = layout;
  const margin = (ptr: number) => angleOf(restingRadius(layout, ptr, true) + 3, orbit);
  const back = angleOf(2.2, orbit);
  const paths = { lines: '', chevrons: '' };
  const first = extent.kind === 'window' ? scale.placeAt(sweep!.middle - 180 - zero) : 1;
  const end = first + scale.slots - +(extent.kind === 'whole' && !!extent.unwrapped);
  for (let ptr = first; ptr < end; ptr++) {
    const from = zero + scale.angleAt(ptr) + margin(ptr);
    const to = zero + scale.angleAt(ptr + 1) - margin(ptr + 1);
    const length = (to - from) / angleOf(1, orbit);
    const at = (from + to) / 2;
    for (const part of partsInSweep(from, to, sweep)) {
      if (length > (pointed ? 20 : 4)) paths.lines += arc(...part, orbit);
      if (!pointed || length < 7 || at < part[0] || at > part[1]) continue;
      paths.chevrons += `M${point(at - back, orbit + 4)}L${point(at + back, orbit)} ${point(at - back, orbit - 4)}`;
    }
  }
  return paths;
}

/** An arc with a chevron from each item to the next, where there is room for one. */
export const Links = /* @__PURE__ */ definePart<LinksProps>(
  'Links',
  function useLinks({ chevrons: pointed = true, ...props }, ring) {
    const { layout, orientation, drawn } = ring;
    const { sweep } = layout;
    const isDrawn = drawn.list.size > 0 && (layout.extent.kind === 'whole' || !!sweep);
    // On a whole ring the paths stay on its own scale, and a step only turns them.
    const fixed = useMemo(
      () => (isDrawn && !sweep ? linkPaths(layout, 0, pointed) : undefined),
      [isDrawn, sweep, layout, pointed],
    );
    if (!isDrawn || (fixed && !fixed.lines && !fixed.chevrons)) return null;

    const turning = {
      perTravel: { angle: orientation.perTravel.items },
      period: { angle: layout.isEven ? 360 / layout.scale.slots : 360 },
    };
    const path = (name: 'lines' | 'chevrons', stroke?: string) =>
      fixed ? (
        fixed[name] && <path d={fixed[name]} stroke={stroke} />
      ) : (
        <Moving
          as="path"
          stroke={stroke}
          motion={{
            ...turning,
            pose: { angle: orientation.zero },
            draw: ({ angle }) => ({ d: linkPaths(layout, angle, pointed)[name] }),
          }}
        />
      );
    return (
      <Moving
        // After an edit the new links fade in as the items reach them.
        key={drawn.list.size}
        data-part="links"
        aria-hidden
        fill="none"
        stroke={theme.line}
        strokeWidth={1.5}
        {...props}
        motion={{
          ...turning,
          pose: { angle: orientation.zero, opacity: 1 },
          unseen: { opacity: -2 },
          draw: (pose) => ({
            transform: fixed && rotate(pose.angle),
            opacity: opacityOf(pose.opacity),
          }),
        }}
      >
        {path('lines', tint(props.stroke ?? theme.line, 45))}
        {pointed && path('chevrons')}
      </Moving>
    );
  },
);
