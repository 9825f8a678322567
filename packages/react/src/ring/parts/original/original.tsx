'use client';

import { useId, useMemo } from 'react';
import { useStable } from '../../../hooks/use-stable.js';
import { Moving } from '../../../motion/moving.js';
import { opacityOf } from '../../../numbers.js';
import { theme, tint } from '../../../theme.js';
import type { RingState } from '../../picture/context.js';
import { EDGE, rotate } from '../../picture/geometry.js';
import { layOutBand, nameScale } from './band-layout.js';
import { definePart, type PartProps } from '../define-part.js';
import { segmentPath } from './band-segment.js';
import { BandGuides, BandText } from './band-text.js';

/** The props of `Original`. */
export interface OriginalProps extends PartProps {
  /** The text at a position. By default the item's label or, with `rotate="pointer"`, the position. */
  getLabel?: (ptr: number) => string | number;
  /**
   * Whether the head's place stands out.
   * @default true
   */
  showHead?: boolean;
}

/** After an edit, the new band appears as the items reach their places. */
const FADE_IN = {
  pose: { opacity: 1 },
  unseen: { opacity: 0 },
  draw: (pose: { opacity: number }) => ({ opacity: opacityOf(pose.opacity) }),
};

function Band({
  ring,
  getLabel,
  showHead: wanted = true,
  ...props
}: OriginalProps & { ring: RingState }) {
  const { layout, orientation, drawn, labels, showRotation } = ring;
  const { scale } = layout;
  const { ptr } = drawn.list;
  const showHead = wanted && drawn.hasHead;
  const id = useId();
  const standsStill = orientation.perTravel.arrow > 0;
  const texts = useStable(
    drawn.items.map(
      (item) =>
        `${getLabel?.(item.ptr) ?? (standsStill ? labels.number(item.ptr) : item.look.label)}`,
    ),
  );
  // The band is where the items were with the pointer at 1.
  const zero = +(standsStill ? orientation.zero : orientation.arrow - scale.angleAt(1)).toFixed(6);
  const band = useMemo(() => layOutBand(texts, layout, zero), [texts, layout, zero]);
  const [first, ...others] = useMemo(
    () =>
      texts.map((_, at) =>
        segmentPath(zero + scale.startOf(at + 1), zero + scale.startOf(at + 2), band, at === 0),
      ),
    [texts, scale, zero, band],
  );

  const names = band.labels ?? nameScale(texts, ptr, band, layout, zero);
  const guides = { id, middle: band.middle, size: layout.small };
  const strength = band.labels ? 15 : 100;
  // On its own tint, the accent would be too faint.
  const headInk = band.labels ? theme.text : theme.accentInk;
  const inkAt = (at: number) =>
    showHead && at === ptr ? headInk : showRotation && at === 1 ? theme.originInk : undefined;
  const [from, to] = [scale.startOf(ptr), scale.startOf(ptr + 1)];
  const fill = band.labels ? theme.band : theme.scale;

  return (
    <>
      <Moving
        aria-hidden
        visibility={showHead ? undefined : 'hidden'}
        motion={{
          pose: { angle: zero + from },
          perTravel: { angle: 1 },
          period: { angle: 360 },
          draw: ({ angle }) => ({ transform: rotate(angle) }),
        }}
      >
        <path
          d={segmentPath(0, to - from, band, ptr === 1)}
          fill={tint(theme.accent, band.labels ? 13 : 100)}
          stroke={theme.accentInk}
          strokeWidth={1.2}
        />
      </Moving>
      <Moving
        key={texts.length}
        data-part="original"
        aria-hidden
        fill={theme.text}
        {...props}
        motion={FADE_IN}
      >
        {names.some(({ lie }) => lie === 'curved') && <BandGuides {...guides} />}
        <path d={others.join('')} fill={fill} />
        <path d={first} fill={showRotation && ptr !== 1 ? tint(theme.originHue, strength) : fill} />
        {names.map((label) => (
          <BandText key={label.ptr} label={label} color={inkAt(label.ptr)} {...guides} />
        ))}
      </Moving>
    </>
  );
}

/**
 * The original list, as a fixed band round the items. Its `Root` must have `showOriginal`, which
 * leaves the room for it. A window has none.
 */
export const Original = /* @__PURE__ */ definePart<OriginalProps>('Original', (props, ring) => {
  if (ring.showOriginal === undefined) {
    throw new Error('@clist/react: <Ring.Original> needs room. Give its <Ring.Root> showOriginal');
  }
  return ring.layout.outer < EDGE && <Band ring={ring} {...props} />;
});
