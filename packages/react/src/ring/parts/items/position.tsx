/*
 * An item's position is drawn beside its element, not in it, so that the element's text stays its
 * label: for selectors, and for voice control, which needs the visible text to be the name.
 */
import type { Look } from '../../../motion/drawn-item.js';
import { Moving } from '../../../motion/moving.js';
import type { Motion } from '../../../motion/track.js';
import { clamp, opacityOf, shortWay } from '../../../numbers.js';
import { Line } from '../../../text/label.js';
import { inkOn, theme, tint } from '../../../theme.js';
import type { RingState } from '../../picture/context.js';
import { angleOf, pillFor, translate } from '../../picture/geometry.js';
import { fadeAtEnds } from '../../picture/sweep.js';
import { fitDisc } from './disc-text.js';
import { radiusAt, restingRadius, spacingAt } from '../../picture/layout.js';
import { Pill } from '../pill.js';

interface PositionProps {
  ring: RingState;
  look: Look;
  ptr: number;
  isHead: boolean;
  /** That of its disc. */
  motion: Motion;
}

/** On a tag just inside a disc that has no room for it. */
function Tag({ ring, ptr, isHead, motion }: PositionProps) {
  const { layout, orientation, labels, drawn } = ring;
  const { orbit, tagRoom, tiny } = layout;
  const text = labels.position(ptr);
  const pill = pillFor(text, tiny, 0.3);
  const halo = isHead ? clamp(spacingAt(layout, ptr) - 1, 2, 4.5) : 0.5;
  const distance = orbit - restingRadius(layout, ptr, isHead) - halo - tagRoom / 2;

  // The first item's tag steps aside for the head's.
  const angle = motion.pose.angle!;
  const apart = shortWay(angle - orientation.arrow, 360);
  const headPill = pillFor(labels.position(drawn.list.ptr), tiny, 0.3);
  const wanted = isHead ? 0 : angleOf(pill.x + headPill.x + 1, distance);
  const skew = (Math.sign(apart) || -1) * Math.max(0, wanted - Math.abs(apart));
  const color = isHead ? theme.accentInk : ring.showRotation ? theme.originInk : theme.muted;

  return (
    <Moving
      data-part="position"
      motion={{
        pose: { angle: angle + skew, distance, opacity: 1 },
        perTravel: { angle: motion.perTravel?.angle },
        period: { angle: 360 },
        // It comes up late, so as not to cross the arrow on its way.
        unseen: { opacity: -2 },
        draw: (pose) => ({
          transform: translate(pose.angle, pose.distance),
          opacity: opacityOf(pose.opacity * fadeAtEnds(pose.angle, layout.sweep)),
        }),
      }}
    >
      <Pill size={pill} fill={tint(color, 10)} />
      <Line size={tiny} room={2 * pill.x - 2} fill={color} fontWeight={700}>
        {text}
      </Line>
    </Moving>
  );
}

/** Above the item's label. Where there is no room, only the head and the first item have theirs. */
export function Position(props: PositionProps) {
  const { ring, look, ptr, isHead, motion } = props;
  const { layout, labels, showRotation } = ring;
  const place = fitDisc(look.label, radiusAt(layout, ptr), layout)?.position;
  if (!place) return (isHead || ptr === 1) && !motion.leaving && <Tag {...props} />;
  const plain = showRotation && ptr === 1 ? theme.originInk : undefined;
  return (
    <Moving data-part="position" motion={motion}>
      <Line
        {...place}
        size={layout.tiny}
        fillOpacity={look.disabled ? 0.45 : undefined}
        fill={look.color ? inkOn(look.color) : isHead ? theme.onAccent : plain}
      >
        {labels.position(ptr)}
      </Line>
    </Moving>
  );
}
