'use client';

import { Fragment } from 'react';
import { atHead, dataOf, type DrawnItem } from '../../../motion/drawn-item.js';
import { Moving } from '../../../motion/moving.js';
import type { Attributes, Motion, Pose } from '../../../motion/track.js';
import { opacityOf, round } from '../../../numbers.js';
import { blockHeight, fitText, type FittedText } from '../../../text/fit-text.js';
import { Label } from '../../../text/label.js';
import { textWidth } from '../../../text/text-width.js';
import { theme } from '../../../theme.js';
import type { RingState } from '../../picture/context.js';
import { EDGE } from '../../picture/geometry.js';
import { restingRadius, type Layout } from '../../picture/layout.js';
import { LABEL_SLACK, type Margin } from '../../picture/margin.js';
import { fadeAtEnds, SQUARE } from '../../picture/sweep.js';
import { angleOfItem, inPaintOrder } from '../carried.js';
import { definePart, type PartProps } from '../define-part.js';
import { discMotion, opacityAt } from '../items/disc-motion.js';
import { leaderTo } from './leader.js';
import { middleAt, spread, thatFit, type Half, type Spread, type Wanted } from './spread.js';

interface Name extends Wanted {
  item: DrawnItem;
  text: FittedText;
}

/** A label is set this small only if that saves it from being cut. */
const LEAST_SIZE = 8;

function fitName(label: string, { width, fontSize }: Margin) {
  const space = { width: width / LABEL_SLACK, height: Math.min(width * 0.9, 3.4 * fontSize) };
  const at = (least: number) => fitText(label, space, fontSize, Math.min(least, fontSize));
  const text = [fontSize, LEAST_SIZE].map(at).find(({ cut }) => !cut) ?? at(fontSize);
  const room = Math.min(width, Math.max(...text.lines.map(textWidth)) * text.size * LABEL_SLACK);
  const height = (blockHeight(text.lines.length) + 0.3) * text.size;
  return { text: { ...text, room: round(room) }, x: room / 2, y: height / 2 };
}

/** Whether a label is inside the band, or with none inside the picture. */
function isInside({ outer, sweep }: Layout, { x, y }: Half, [across, down]: [number, number]) {
  if (outer < EDGE) return Math.hypot(Math.abs(across) + x, Math.abs(down) + y) <= outer + 3;
  const [left, top, width, height] = sweep?.box ?? SQUARE;
  return (
    Math.abs(across - left - width / 2) + x <= width / 2 &&
    Math.abs(down - top - height / 2) + y <= height / 2
  );
}

/** The labels that are drawn, and how they are spread when the ring is some degrees off its rest. */
function layOutNames(ring: RingState, margin: Margin) {
  const { layout } = ring;
  const { sweep } = layout;
  const all = inPaintOrder(ring)
    .filter(({ look }) => look.label.trim())
    .map((item): Name => {
      return { item, angle: angleOfItem(item, ring), ...fitName(item.look.label, margin) };
    });
  const radius = layout.labelRadius;
  const tallest = layout.outer < EDGE ? radius : EDGE - 2 * Math.max(...all.map(({ y }) => y));
  const room = { radius, tallest, sweep };
  const inSight = all.filter(({ item, angle }) => !item.exit && fadeAtEnds(angle, sweep));
  const head = inSight.find(({ item }) => atHead(item));
  const kept = thatFit(inSight, head, room, (label, middle) => isInside(layout, label, middle));

  const hasAll = kept.length === inSight.length;

  let last = { turned: 0, ...spread(kept, room) };
  const rest: Spread = last;
  const spreadAt = (turned: number): Spread => {
    const turn = (name: Name) => ({ ...name, angle: name.angle + turned });
    if (Math.abs(turned - last.turned) > 1e-6) last = { turned, ...spread(kept.map(turn), room) };
    return last;
  };
  // Those that are out of sight, or on their way there, are seen only in a turn.
  const isPassing = (name: Name) => hasAll && !inSight.includes(name);
  return {
    names: all.filter((name) => kept.includes(name) || isPassing(name)),
    kept,
    hasAll,
    rest,
    spreadAt,
  };
}

/** The event handlers among an item's props. Its label is a part of it, and calls them too. */
const handlersIn = (props: object = {}) =>
  Object.fromEntries(Object.entries(props).filter(([name]) => /^on[A-Z]/.test(name)));

/**
 * The items' labels, upright outside their discs. Crowded ones move apart, each with a line to its
 * disc. Its `Root` must have `labelPlacement="outside"` or `getImage`, which leave the room for it.
 */
export const Labels = /* @__PURE__ */ definePart<PartProps>('Labels', (props, ring) => {
  const { layout, orientation, drawn } = ring;
  if (!layout.margin) {
    throw new Error(
      '@clist/react: <Ring.Labels> needs room. Give its <Ring.Root> labelPlacement="outside"',
    );
  }
  const { names, kept, hasAll, rest, spreadAt } = layOutNames(ring, layout.margin);
  // While all items turn as one, the labels are spread anew on each frame. Otherwise each goes straight to its place.
  const asOne = orientation.perTravel.items && !drawn.edited && !ring.carried;
  // Where some discs have no label, each label must say which is its own.
  const tolerance = !hasAll ? -Infinity : layout.isEven ? 4 : 0.1;

  function draw(name: Name) {
    const { item, text } = name;
    const { mark, disabled, props: own } = item.look;
    const at = kept.indexOf(name);
    const isHead = atHead(item);
    const disc = discMotion(item, ring, true);
    const motion = (paint: (pose: Pose, skew: number, track: Half) => Attributes): Motion => ({
      ...disc,
      pose: { ...disc.pose, skew: rest.skews[at] ?? 0, wide: rest.track.x, tall: rest.track.y },
      unseen: disc.unseen ?? (layout.extent.kind === 'whole' ? { opacity: 0 } : undefined),
      draw(pose) {
        const now = asOne && at >= 0 && spreadAt(pose.angle! - name.angle);
        const track = { x: pose.wide!, y: now ? now.track.y : pose.tall! };
        return paint(pose, now ? now.skews[at]! : pose.skew!, track);
      },
    });
    const rim = restingRadius(layout, item.ptr, isHead) + (isHead ? 5 : 2);
    const quiet = mark === 'muted' || mark === 'empty' || disabled;

    return (
      <Fragment key={item.id}>
        <Moving
          as="path"
          data-part="leader"
          fill="none"
          stroke={isHead ? theme.accentInk : theme.line}
          motion={motion((pose, skew, track) =>
            leaderTo({ ...name, angle: pose.angle! }, skew, track, {
              rim: pose.orbit! + rim,
              opacity: opacityAt(pose, ring),
              tolerance,
            }),
          )}
        />
        <Moving
          {...(at < 0
            ? { pointerEvents: 'none' }
            : { ...handlersIn(own), ...dataOf(item, 'label') })}
          fill={isHead ? theme.accentInk : quiet ? theme.muted : undefined}
          textDecoration={mark === 'muted' ? 'line-through' : undefined}
          motion={motion((pose, skew, track) => ({
            transform: `translate(${middleAt(name, pose.angle! + skew, track)
              .map(round)
              .join(' ')})`,
            opacity: opacityOf(opacityAt(pose, ring)),
          }))}
        >
          {text.cut && <title>{item.look.label}</title>}
          <Label text={text} fontWeight={isHead ? 700 : undefined} />
        </Moving>
      </Fragment>
    );
  }

  return (
    <g aria-hidden cursor={ring.group.cursor} {...props}>
      {names.map(draw)}
    </g>
  );
});
