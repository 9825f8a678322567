import { useMemo } from 'react';
import { atHead, dataOf, type DrawnItem } from '../motion/drawn-item.js';
import type { DrawnList } from '../motion/drawn-list.js';
import { Face } from '../view/face.js';
import { fitText } from '../text/fit-text.js';
import { Label, Line } from '../text/label.js';
import { Moving } from '../motion/moving.js';
import { theme, tint } from '../theme.js';
import { HALF, LEAST_SIZE, ROW, type StripLayout } from './layout.js';
import { follows, type Places } from './places.js';

interface PairProps {
  item: DrawnItem;
  drawn: DrawnList;
  layout: StripLayout;
  position: string;
}

const FROM = ROW.original + HALF + 2;
const TO = ROW.current - HALF - 2;
const MIDDLE = (FROM + TO) / 2;

/** One item in both rows, and the line that joins it to itself. */
export function Pair({ item, drawn, layout, position }: PairProps) {
  const { label, mark, color } = item.look;
  const { space, fontSize, half, pitch } = layout;
  const isHead = atHead(item);
  const text = useMemo(() => fitText(label, space, fontSize, LEAST_SIZE), [label, space, fontSize]);
  const motion = (draw: (places: Places) => Record<string, string | number>) =>
    follows(item, drawn, layout, draw);
  const data = (part: 'item' | 'original') => !item.exit && dataOf(item, part);
  const face = (
    <>
      {text.cut && <title>{label}</title>}
      <Face
        spacing={pitch - 2 * half}
        x={half}
        y={HALF}
        corner={Math.min(9, half / 2)}
        isHead={isHead}
        isFirst={item.ptr === 1}
        mark={mark}
        color={color}
      >
        <Label text={text} />
      </Face>
    </>
  );

  return (
    <>
      <Moving
        as="path"
        fill="none"
        stroke={isHead ? theme.accentInk : item.ptr === 1 ? theme.originInk : tint(theme.line, 50)}
        strokeWidth={isHead ? 2.6 : 1.4}
        motion={motion(({ top, bottom, bottomOpacity }) => ({
          d: `M${top} ${FROM}C${top} ${MIDDLE} ${bottom} ${MIDDLE} ${bottom} ${TO}`,
          opacity: bottomOpacity,
        }))}
      />
      <Moving
        {...data('original')}
        motion={motion(({ top, topOpacity }) => ({
          transform: `translate(${top} ${ROW.original})`,
          opacity: topOpacity,
        }))}
      >
        {face}
        <Line
          y={-HALF - 12}
          size={10.5}
          room={pitch - 3}
          fill={isHead ? theme.accentInk : theme.muted}
          fontWeight={isHead ? 700 : 400}
        >
          {position}
        </Line>
      </Moving>
      <Moving
        {...data('item')}
        motion={motion(({ bottom, bottomOpacity }) => ({
          transform: `translate(${bottom} ${ROW.current})`,
          opacity: bottomOpacity,
        }))}
      >
        {face}
      </Moving>
    </>
  );
}
