'use client';

import type { ReactNode } from 'react';
import { atHead } from '../../motion/drawn-item.js';
import { round } from '../../numbers.js';
import { fitText } from '../../text/fit-text.js';
import { Label, Line } from '../../text/label.js';
import { textWidth } from '../../text/text-width.js';
import { theme } from '../../theme.js';
import type { RingState } from '../picture/context.js';
import { definePart, Sentence, type PartProps } from './define-part.js';
import { textOf, UserContent } from './user-content.js';

/** The props of `Center`. */
export interface CenterProps extends PartProps {
  /** In place of the head's position: text, which is fitted, or SVG content drawn about 0,0. */
  children?: ReactNode;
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

/** The head's position and the list's size, or its children. */
export const Center = /* @__PURE__ */ definePart<CenterProps>('Center', (given, ring) => {
  const { layout, labels } = ring;
  const { size } = ring.drawn.list;
  const { children = size ? undefined : labels.empty, ...props } = given;
  const text = textOf(children);
  const isDrawing = children !== undefined && text === undefined;
  return (
    <g data-part="center" aria-hidden={!isDrawing || undefined} {...props}>
      {!size && (
        <circle
          r={round(layout.orbit)}
          fill="none"
          stroke={theme.line}
          strokeWidth={2}
          strokeDasharray="0 9"
        />
      )}
      {children === undefined ? (
        <Readout ring={ring} />
      ) : text === undefined ? (
        <UserContent ring={ring} spoken>
          {children}
        </UserContent>
      ) : (
        <g fontWeight={size ? 600 : 400} fill={size ? undefined : theme.muted}>
          <Label text={fitText(text, { width: 2 * layout.center }, 22, layout.least)} />
          {text && given.children !== undefined && <Sentence ring={ring} text={text} />}
        </g>
      )}
    </g>
  );
});
