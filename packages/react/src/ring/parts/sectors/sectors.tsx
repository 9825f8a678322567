'use client';

import { useContext, useId } from 'react';
import { atHead } from '../../../motion/drawn-item.js';
import { Moving } from '../../../motion/moving.js';
import { clamp, mod } from '../../../numbers.js';
import { theme } from '../../../theme.js';
import { rotate, SIDE } from '../../picture/geometry.js';
import { fitSectors, portraitRadius } from './sector-text.js';
import { definePart, type PartProps } from '../define-part.js';
import { distanceOf } from '../../picture/place.js';
import { headPlace } from '../../picture/orientation.js';
import { inPaintOrder } from '../carried.js';
import { Gap } from '../items/gap.js';
import { OnWheelContext } from './on-wheel.js';
import { colorAt } from './palette.js';
import { Sector, wedgePath } from './sector.js';

/** The props of `Sectors`. */
export interface SectorsProps extends PartProps {
  /** The hole in the middle, as a share of the circle on which the items lie. By default it has room for a `Center`. */
  innerRadius?: number;
  /**
   * Whether the head has an outline.
   * @default true
   */
  showHead?: boolean;
  /**
   * Whether labels on the left turn over. Otherwise all read outwards.
   * @default true
   */
  flipLabels?: boolean;
}

/** The room outside the wedges, and inside their rim, for a pointer. */
const MARGIN = 9;
const PADDING = 27;
/** The tip of a pointer may touch a picture. */
const PORTRAIT_PADDING = 16;

/**
 * The current list, as wedges with labels along the radius. Without `getColor` they take colours
 * in turn. Use it in place of `Items`, with `<Pointer rim />`.
 */
export const Sectors = /* @__PURE__ */ definePart<SectorsProps>('Sectors', (given, ring) => {
  const { innerRadius, showHead = true, flipLabels = true, ...props } = given;
  const { layout, drawn, orientation, focused } = ring;
  const { scale, sweep } = layout;
  const clipId = useId();
  const { colors, isWon, tilt } = useContext(OnWheelContext);
  const items = inPaintOrder(ring);
  const outer = layout.outer - MARGIN;
  const inner =
    innerRadius === undefined ? layout.center + 4 : distanceOf(ring, innerRadius, 'innerRadius');
  // Items that stand still in a sweep share it, and no more.
  const isSpread = sweep && !orientation.perTravel.items;
  const most = isSpread ? sweep.half : Infinity;
  const wedges = items.map(({ offset, ptr }) => {
    const place = isSpread ? ptr : headPlace(drawn) + offset;
    const angle = scale.angleAt(place);
    const edge = (at: number) => clamp(scale.startOf(at), -most, most) - angle;
    return { from: edge(place), to: edge(place + 1), inner, outer };
  });
  const angles = wedges.map(({ from, to }) => to - from);
  const hasImages = layout.margin ? items.some(({ look }) => look.image) : layout.portraits;
  const reach = outer - PORTRAIT_PADDING;
  const portraits = angles.map((angle) => {
    const radius = hasImages ? portraitRadius(angle, reach) : 0;
    return radius ? { radius, distance: reach - radius } : undefined;
  });
  const texts = fitSectors(
    items.map((item) => item.look.label),
    angles,
    portraits.map((portrait) => ({
      from: Math.max(inner + 8, 50),
      to: portrait ? portrait.distance - portrait.radius - 5 : outer - PADDING,
      least: layout.faintest,
    })),
  );
  const size = Math.max(1, drawn.list.size);
  const sectors = items.map((item, at) => (
    <Sector
      key={item.id}
      item={item}
      ring={ring}
      wedge={wedges[at]!}
      color={item.look.color ?? colors[item.ptr - 1] ?? colorAt(mod(item.ptr - 1, size), size)}
      text={texts[at]}
      portrait={portraits[at]}
      flips={flipLabels}
      tilt={tilt}
      hasLost={isWon && !atHead(item)}
    />
  ));
  const head = items.findIndex(atHead);
  return (
    <>
      {layout.extent.kind === 'window' && <Gap ring={ring} />}
      {sweep && (
        <clipPath id={clipId}>
          <path
            d={wedgePath({
              from: sweep.middle - sweep.half,
              to: sweep.middle + sweep.half,
              inner: 0,
              outer: SIDE,
            })}
          />
        </clipPath>
      )}
      <g clipPath={sweep && `url(#${clipId})`} {...ring.group} {...props}>
        {sectors}
      </g>
      {head >= 0 && (showHead || focused || isWon) && (
        <Moving
          key={items[head]!.id}
          as="path"
          aria-hidden
          d={wedgePath(wedges[head]!)}
          fill="none"
          stroke={theme.text}
          strokeWidth={focused ? 5 : 2.5}
          motion={{
            pose: { angle: orientation.arrow },
            perTravel: { angle: orientation.perTravel.items },
            period: { angle: 360 },
            draw: ({ angle }) => ({ transform: rotate(angle) }),
          }}
        />
      )}
    </>
  );
});
