import type { Look } from '../../../motion/drawn-item.js';
import { Moving } from '../../../motion/moving.js';
import type { Motion } from '../../../motion/track.js';
import { opacityOf } from '../../../numbers.js';
import { fitText } from '../../../text/fit-text.js';
import { Label } from '../../../text/label.js';
import { textWidth } from '../../../text/text-width.js';
import { theme } from '../../../theme.js';
import type { RingState } from '../../picture/context.js';
import { angleOf, arc, EDGE, rotate, translate } from '../../picture/geometry.js';
import { noteRadius } from '../../picture/disc-sizes.js';
import { discOf } from './item.js';
import { Position } from './position.js';

/** The motion of what keeps its angle from the arrow. `place` gives its transform. */
const withArrow = ({ orientation }: RingState, at: number, place: (angle: number) => string) =>
  ({
    pose: { angle: orientation.arrow + at, opacity: 1 },
    perTravel: { angle: orientation.perTravel.arrow },
    period: { angle: 360 },
    unseen: { opacity: -1 },
    draw: (pose) => ({ transform: place(pose.angle!), opacity: opacityOf(pose.opacity!) }),
  }) satisfies Motion;

function Pinned({ ring, look }: { ring: RingState; look: Look }) {
  const { layout } = ring;
  const motion = withArrow(ring, 180, (angle) => translate(angle, layout.orbit));
  return (
    <>
      <Moving data-part="first" motion={motion}>
        {discOf(ring, look, 1, false)}
      </Moving>
      {layout.tagRoom > 0 && (
        <Position ring={ring} look={look} ptr={1} isHead={false} motion={motion} />
      )}
    </>
  );
}

interface StretchProps {
  ring: RingState;
  /** Angles from the arrow. */
  from: number;
  to: number;
  hidden: number;
}

/** A dotted stretch of the circle, with the number of items that it stands for. */
function Stretch({ ring, from, to, hidden }: StretchProps) {
  const { layout, labels } = ring;
  const { orbit } = layout;
  const room = noteRadius(layout);
  const text = fitText(labels.more(hidden), { width: 2 * room - 2 }, layout.small, 7);
  const half = angleOf((Math.max(...text.lines.map(textWidth)) * text.size) / 2 + 7, orbit);
  const at = (from + to) / 2;
  const distance = Math.min(orbit, EDGE - room);
  return (
    <>
      <Moving
        as="path"
        d={hidden ? arc(from, at - half, orbit) + arc(at + half, to, orbit) : arc(from, to, orbit)}
        fill="none"
        stroke={theme.line}
        strokeWidth={2}
        strokeDasharray="0 6"
        motion={withArrow(ring, 0, rotate)}
      />
      {hidden > 0 && (
        <Moving fill={theme.muted} motion={withArrow(ring, at, (now) => translate(now, distance))}>
          <Label text={text} />
        </Moving>
      )}
    </>
  );
}

/** What stands opposite the head of a window: how many items are hidden, and perhaps the first of all. */
export function Gap({ ring }: { ring: RingState }) {
  const { layout, orientation, drawn, pinned } = ring;
  if (layout.sweep) return null;
  const { ptr, size } = drawn.list;
  const reach = (drawn.items.length - 1) / 2;
  const beside = angleOf(layout.radius + 5, layout.orbit);
  const edge = orientation.angleAt(reach) - orientation.arrow + beside;
  return (
    <g data-part="gap" aria-hidden>
      {pinned ? (
        <>
          <Stretch ring={ring} from={180 + beside} to={360 - edge} hidden={ptr - reach - 2} />
          <Pinned ring={ring} look={pinned} />
          <Stretch ring={ring} from={edge} to={180 - beside} hidden={size - ptr - reach} />
        </>
      ) : (
        <Stretch ring={ring} from={edge} to={360 - edge} hidden={size - drawn.items.length} />
      )}
    </g>
  );
}
