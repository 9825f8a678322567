import { createContext, useContext, useRef, type SVGAttributes } from 'react';
import { LINE_HEIGHT, type FittedText } from './fit-text.js';
import { round } from '../numbers.js';
import { isPlain, textWidth } from './text-width.js';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';

/** Whether the view has been laid out. Text in a hidden one cannot be measured. */
export const ShownContext = /* @__PURE__ */ createContext(false);

interface LineProps extends Omit<SVGAttributes<SVGTextElement>, 'y'> {
  children: string;
  size: number;
  /** The length that the line may not pass. */
  room: number;
  /** The height of its middle. */
  y?: number;
}

/** Measuring forces a layout, which plain text with room to spare can do without. */
const surelyFits = (text: string, size: number, room: number) =>
  isPlain(text) && Math.max(textWidth(text) * 1.25, text.length * 0.62) * size < room;

/** One line of text, centred on a point. */
export function Line({ children, size, room, y = 0, ...props }: LineProps) {
  const ref = useRef<SVGTextElement>(null);
  const shown = useContext(ShownContext);

  // The layout rests on estimated widths, and the page's font may be wider.
  useBrowserLayoutEffect(() => {
    const text = ref.current!;
    if (!shown || surelyFits(children, size, room)) return undefined;
    let current = true;
    const squeeze = () => {
      if (!current || text.getComputedTextLength() <= room) return;
      text.setAttribute('textLength', `${room}`);
      text.setAttribute('lengthAdjust', 'spacingAndGlyphs');
    };
    squeeze();
    if (document.fonts.status === 'loading') void document.fonts.ready.then(squeeze);
    return () => {
      current = false;
      text.removeAttribute('textLength');
    };
  }, [children, size, room, shown]);

  // Browsers disagree on `dominant-baseline`, so the baseline is placed by hand.
  return (
    <text
      ref={ref}
      y={round(y + size * 0.35)}
      fontSize={round(size)}
      unicodeBidi="plaintext"
      {...props}
    >
      {children}
    </text>
  );
}

/** Fitted text, centred on 0,0. */
export function Label({ text: { lines, size, room } }: { text: FittedText }) {
  return lines.map((line, index) => (
    <Line
      key={index}
      size={size}
      room={room}
      y={(index - (lines.length - 1) / 2) * size * LINE_HEIGHT}
    >
      {line}
    </Line>
  ));
}
