'use client';

import type { ReactNode } from 'react';
import { atHead } from '../../motion/drawn-item.js';
import { clamp, round } from '../../numbers.js';
import { fitText } from '../../text/fit-text.js';
import { Label, Line } from '../../text/label.js';
import { textWidth } from '../../text/text-width.js';
import { theme } from '../../theme.js';
import type { RingState } from '../picture/context.js';
import { arc, translate } from '../picture/geometry.js';
import { definePart, Sentence, type PartProps } from './define-part.js';
import { textOf, UserContent } from './user-content.js';

/** The props of `Center`. */
export interface CenterProps extends PartProps {
  /** In place of the head's position: text, which is fitted, or SVG content drawn about 0,0. */
  children?: ReactNode;
  /** Whether it names the head, in place of giving its position. */
  showLabel?: boolean;
}

function Readout({ ring: { layout, drawn, labels } }: { ring: RingState }) {
  const { center: radius, spellsHead } = layout;
  const { ptr, size } = drawn.list;
  const of = labels.of(size);
  // Sized for the largest value, so that it holds still as the pointer moves.
  const widest = textWidth(labels.position(size));
  const big = Math.min(spellsHead ? 20 : 32, radius * 0.9, (1.7 * radius) / widest);
  const small = Math.min(layout.small * 1.1, (1.75 * radius) / textWidth(of));
  const top = spellsHead ? 16 : -0.62 * small;
  const head = drawn.items.find(atHead)?.look.label;
  return (
    <>
      {spellsHead && head !== undefined && (
        <g fontWeight={600}>
          <Label y={-15} text={fitText(head, { width: 1.7 * radius, height: 32 }, 17, small)} />
        </g>
      )}
      <Line y={top} size={big} room={1.85 * radius} fontWeight={700} fill={theme.accentInk}>
        {drawn.hasHead ? labels.position(ptr) : '–'}
      </Line>
      <Line y={top + 0.62 * big + 0.66 * small} size={small} room={1.8 * radius} fill={theme.muted}>
        {of}
      </Line>
    </>
  );
}

/** Where a text in the centre must fit. Beside an arrow that stays above or below it, it may be wide. */
function spaceFor({ layout, orientation, showRotation, pointers }: RingState, mayBeWide: boolean) {
  const { center, freeRadius, sweep } = layout;
  const isClear = !orientation.perTravel.arrow && orientation.arrow % 180 === 0;
  return mayBeWide && isClear && !showRotation && !pointers
    ? { width: Math.min(1.55 * freeRadius, sweep ? 132 : 170), height: Math.min(1.7 * center, 64) }
    : { width: 2 * center };
}

/** The head's position and the list's size, or its label, or the children. */
export const Center = /* @__PURE__ */ definePart<CenterProps>('Center', (given, ring) => {
  const { layout, labels, drawn } = ring;
  const { sweep, orbit } = layout;
  const { size } = drawn.list;
  const { children: own, showLabel = false, ...props } = given;
  const head = showLabel ? (drawn.items.find(atHead)?.look.label ?? '') : undefined;
  const children = own !== undefined ? own : size ? head : labels.empty;
  const text = textOf(children);
  const isDrawing = children !== undefined && text === undefined;
  const dotted = { fill: 'none', stroke: theme.line, strokeWidth: 2, strokeDasharray: '0 9' };
  const content =
    children === undefined ? (
      <Readout ring={ring} />
    ) : text === undefined ? (
      <UserContent ring={ring} spoken>
        {children}
      </UserContent>
    ) : (
      <g fontWeight={size ? 600 : 400} fill={size ? undefined : theme.muted}>
        <Label
          text={fitText(
            text,
            spaceFor(ring, showLabel),
            showLabel ? clamp(layout.freeRadius / 4, 22, 32) : 22,
            layout.least,
          )}
        />
        {text && own !== undefined && <Sentence ring={ring} text={text} />}
      </g>
    );
  return (
    <g data-part="center" aria-hidden={!isDrawing || undefined} {...props}>
      {!size &&
        (sweep ? (
          <path d={arc(sweep.middle - sweep.half, sweep.middle + sweep.half, orbit)} {...dotted} />
        ) : (
          <circle r={round(orbit)} {...dotted} />
        ))}
      {sweep ? <g transform={translate(sweep.middle, sweep.shift)}>{content}</g> : content}
    </g>
  );
});
