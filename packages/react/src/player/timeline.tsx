import type { Span } from '@clist/core/lessons';
import { useRef } from 'react';
import { fitText } from '../text/fit-text.js';
import { Label } from '../text/label.js';
import { round } from '../numbers.js';
import { textWidth } from '../text/text-width.js';
import { useMeasure, widthOf } from '../view/use-measure.js';
import { theme, tint } from '../theme.js';
import type { CListPlayerLabels } from './labels.js';

const HUES = ['#6152f2', '#e8700f', '#12a150', '#0b9bd8', '#e0439a', '#b59a00'];
const HEIGHT = 54;

interface TimelineProps {
  spans: readonly Span[];
  /** Every label that it will show, which fixes their colours. */
  lanes: string[];
  /** When the lesson's timeline ends. */
  end: number;
  labels: CListPlayerLabels;
}

/** Stretches of time to scale, with their boundaries numbered where there is room. */
export function Timeline({ spans, lanes, end, labels }: TimelineProps) {
  const ref = useRef<SVGSVGElement>(null);
  const [width] = useMeasure(ref, widthOf, 480);
  // The scale is the whole lesson's, unless that would leave the stretches too thin to see.
  const shortest = Math.min(
    ...spans.map((span) => span.end - span.start).filter((length) => length > 0),
  );
  const length = Math.min(end, (shortest * width) / 6) || 1;
  const start = Math.max(0, (spans.at(-1)?.end ?? 0) - length);
  const margin = textWidth(labels.figure(end)) * 6 + 2;
  const x = (time: number) =>
    round(margin + (Math.max(0, time - start) / length) * (width - 2 * margin));

  const shown = spans.filter((span) => span.end > start);
  const ticks: number[] = [];
  for (const time of shown.flatMap((span) => [span.start, span.end]).reverse()) {
    if (time >= start && (!ticks.length || x(ticks.at(-1)!) - x(time) > 2 * margin))
      ticks.push(time);
  }

  return (
    <svg
      ref={ref}
      data-part="timeline"
      role="img"
      aria-label={`${labels.timeline}: ${spans.map(labels.span).join(', ')}`}
      viewBox={`0 0 ${width} ${HEIGHT}`}
      width="100%"
      height={HEIGHT}
      fill={theme.text}
      fontFamily={theme.font}
      textAnchor="middle"
    >
      <rect
        x={margin}
        y={1}
        width={round(width - 2 * margin)}
        height={32}
        rx={6}
        fill={theme.surface}
      />
      {shown.map((span) => {
        const hue = HUES[lanes.indexOf(span.label) % HUES.length]!;
        const size = round(Math.max(1, x(span.end) - x(span.start) - 2));
        return (
          <g
            key={`${span.start} ${span.label}`}
            transform={`translate(${round(x(span.start) + 1 + size / 2)} 17)`}
          >
            <title>{labels.span(span)}</title>
            <rect
              x={-size / 2}
              y={-15}
              width={size}
              height={30}
              rx={5}
              fill={tint(hue, 26)}
              stroke={hue}
            />
            {size > 15 && (
              <Label text={fitText(span.label, { width: size - 3, height: 24 }, 13, 9)} />
            )}
          </g>
        );
      })}
      {ticks.map((time) => (
        <text key={time} x={x(time)} y={49} fontSize={12} fill={theme.muted}>
          {labels.figure(time)}
        </text>
      ))}
    </svg>
  );
}
