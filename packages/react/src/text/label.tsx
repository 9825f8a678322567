import { useRef, type SVGAttributes } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import { round } from '../numbers.js';
import { LINE_HEIGHT, type FittedText } from './fit-text.js';
import { keepWithin } from './squeezer.js';
import { isPlain, textWidth } from './text-width.js';

interface TextProps extends SVGAttributes<SVGTextElement> {
  /** What its children spell. */
  text: string;
  size: number;
  /** The length that it may not pass. */
  room: number;
}

/** Plain text with room to spare need not be measured. */
const surelyFits = (text: string, size: number, room: number) =>
  isPlain(text) && Math.max(textWidth(text) * 1.25, text.length * 0.62) * size < room;

function MeasuredText({ text, size, room, ...props }: TextProps) {
  const ref = useRef<SVGTextElement>(null);
  const { fontWeight } = props;
  useBrowserLayoutEffect(() => keepWithin(ref.current!, room), [text, size, room, fontWeight]);
  return <text ref={ref} {...props} />;
}

/** A `text` element that keeps within its room, whatever the page's font. */
export function fittedText({ text, size, room, ...rest }: TextProps) {
  const props = {
    fontSize: round(size),
    unicodeBidi: isPlain(text) ? undefined : 'plaintext',
    ...rest,
  };
  return surelyFits(text, size, room) ? (
    <text {...props} />
  ) : (
    <MeasuredText text={text} size={size} room={room} {...props} />
  );
}

interface LineProps extends Omit<TextProps, 'y' | 'text'> {
  children: string;
  /** The height of its middle. */
  y?: number;
}

/** One line of text, centred on a point. */
export const Line = ({ y = 0, ...props }: LineProps) =>
  // Browsers disagree on `dominant-baseline`, so the baseline is placed by hand.
  fittedText({ ...props, text: props.children, y: round(y + props.size * 0.35) });

interface LabelProps {
  text: FittedText;
  y?: number;
  fontWeight?: number;
}

/** Fitted text, centred on 0,0 or `y` below it. */
export function Label({ text: { lines, size, room }, y = 0, fontWeight }: LabelProps) {
  return lines.map((line, index) => (
    <Line
      key={index}
      size={size}
      room={room}
      fontWeight={fontWeight}
      y={y + (index - (lines.length - 1) / 2) * size * LINE_HEIGHT}
    >
      {line}
    </Line>
  ));
}
