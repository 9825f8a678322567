import { theme, tint } from '../theme.js';
import { fitText } from '../text/fit-text.js';
import { Label } from '../text/label.js';

const MAX_SHOWN = 8;
const WIDTH = 64;
const PITCH = 30;

interface StackProps {
  name: string;
  /** From the top down. */
  texts: string[];
  /** The most that it ever holds. */
  depth: number;
}

/** A row stood upright in an open box. */
export function Stack({ name, texts, depth }: StackProps) {
  const shown = texts.length > MAX_SHOWN ? [...texts.slice(0, MAX_SHOWN - 1), '⋮'] : texts;
  const height = Math.min(MAX_SHOWN, Math.max(depth, 3)) * PITCH + 8;
  return (
    <figure data-part="stack">
      <svg
        role="img"
        aria-label={`${name}: ${texts.join(', ')}`}
        viewBox={`0 0 ${WIDTH} ${height}`}
        width={WIDTH}
        height={height}
        fill={theme.text}
        fontFamily={theme.font}
        textAnchor="middle"
      >
        <path
          d={`M1 1V${height - 9}q0 8 8 8H${WIDTH - 9}q8 0 8-8V1`}
          fill="none"
          stroke={theme.line}
          strokeWidth={1.5}
        />
        {shown.map((text, index) => {
          const level = shown.length - index;
          return (
            <g
              key={`${level} ${text}`}
              transform={`translate(${WIDTH / 2} ${height - level * PITCH + 11})`}
            >
              <rect
                x={6 - WIDTH / 2}
                y={-13}
                width={WIDTH - 12}
                height={26}
                rx={6}
                fill={index ? theme.surface : tint(theme.accent, 20)}
                stroke={index ? undefined : theme.accentInk}
              />
              <Label text={fitText(text, { width: WIDTH - 18, height: 22 }, 15, 9)} />
            </g>
          );
        })}
      </svg>
      <figcaption>{name}</figcaption>
    </figure>
  );
}
