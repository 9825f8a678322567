'use client';

import { useMemo } from 'react';
import { Moving } from '../../motion/moving.js';
import { opacityOf } from '../../numbers.js';
import { theme, tint } from '../../theme.js';
import { angleOf, arc, point, rotate } from '../picture/geometry.js';
import { restingRadius, type Layout } from '../picture/layout.js';
import { definePart, type PartProps } from './define-part.js';

/** The paths on the ring's own scale, so that a step only turns them. */
function linkPaths(layout: Layout) {
  const { scale, orbit } = layout;
  const margin = (ptr: number) => angleOf(restingRadius(layout, ptr, true) + 3, orbit);
  const back = angleOf(2.2, orbit);
  const paths = { lines: '', chevrons: '' };
  for (let ptr = 1; ptr <= scale.slots; ptr++) {
    const from = scale.angleAt(ptr) + margin(ptr);
    const to = scale.angleAt(ptr + 1) - margin(ptr + 1);
    const length = (to - from) / angleOf(1, orbit);
    const at = (from + to) / 2;
    if (length > 20) paths.lines += arc(from, to, orbit);
    if (length < 7) continue;
    paths.chevrons += `M${point(at - back, orbit + 4)}L${point(at + back, orbit)} ${point(at - back, orbit - 4)}`;
  }
  return paths;
}

/** An arc with a chevron from each item to the next, where there is room for one. */
export const Links = /* @__PURE__ */ definePart<PartProps>('Links', function useLinks(props, ring) {
  const { layout, orientation, drawn } = ring;
  const { lines, chevrons } = useMemo(() => linkPaths(layout), [layout]);
  if (!chevrons || !drawn.list.size || layout.extent.kind === 'window') return null;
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
        pose: { angle: orientation.zero, opacity: 1 },
        perTravel: { angle: orientation.perTravel.items },
        period: { angle: layout.radii ? 360 : 360 / layout.scale.slots },
        unseen: { opacity: -2 },
        draw: (pose) => ({ transform: rotate(pose.angle), opacity: opacityOf(pose.opacity) }),
      }}
    >
      {lines && <path d={lines} stroke={tint(props.stroke ?? theme.line, 45)} />}
      <path d={chevrons} />
    </Moving>
  );
});
