import type { ReactNode } from 'react';
import { fitText } from '../text/fit-text.js';
import { Label, Line } from '../text/label.js';
import type { CListViewLabels } from '../view/labels.js';
import { clamp, round } from '../numbers.js';
import { textWidth } from '../text/text-width.js';
import { theme } from '../theme.js';
import type { Plan } from './plan.js';

/** The radius that the centre may fill, and that the arrows keep out of. `shared` leaves room for tags. */
export function centerRadius(plan: Plan, lastPtr: string, roomy: boolean, shared: boolean): number {
  const wanted = roomy ? 64 : clamp(textWidth(lastPtr) * 12, 34 * plan.zoom, 64);
  return clamp(plan.hollow - (shared ? 72 : 42), 26, Math.max(34, wanted));
}

interface CenterProps {
  plan: Plan;
  radius: number;
  ptr: number;
  size: number;
  /** The head's label, where the items are too small to show it whole. */
  head?: string;
  labels: CListViewLabels;
  children?: ReactNode;
}

function Readout({ plan, radius, ptr, size, head, labels }: CenterProps) {
  const of = labels.of(size);
  // Sized for the largest value, so that it holds still as the pointer moves.
  const big = Math.min(
    head === undefined ? 34 : 20,
    radius,
    (1.7 * radius) / textWidth(labels.number(size)),
  );
  const small = Math.min(plan.small * 1.1, (1.75 * radius) / textWidth(of));
  const top = head === undefined ? -0.62 * small : 16;
  return (
    <>
      {head !== undefined && (
        <g transform="translate(0 -15)" fontWeight={600}>
          <Label text={fitText(head, { width: 1.7 * radius, height: 32 }, 17, plan.small)} />
        </g>
      )}
      <Line y={top} size={big} room={1.85 * radius} fontWeight={700}>
        {labels.number(ptr)}
      </Line>
      <Line y={top + 0.62 * big + 0.66 * small} size={small} room={1.8 * radius} fill={theme.muted}>
        {of}
      </Line>
    </>
  );
}

/** The pointer's value and the size, or the ring's children. */
export function Center(props: CenterProps) {
  const { plan, radius, size, labels, children = size ? undefined : labels.empty } = props;
  // Bare text would not be drawn in an SVG.
  const parts = [children].flat();
  const isText = parts.every((part) => typeof part === 'string' || typeof part === 'number');
  return (
    <g data-part="center" aria-hidden>
      {!size && (
        <circle
          r={round(plan.orbit)}
          fill="none"
          stroke={theme.line}
          strokeWidth={2}
          strokeDasharray="0 9"
        />
      )}
      {children === undefined ? (
        <Readout {...props} />
      ) : isText ? (
        <g fontWeight={size ? 600 : 400} fill={size ? undefined : theme.muted}>
          <Label text={fitText(parts.join(''), { width: 2 * radius }, 22, plan.least)} />
        </g>
      ) : (
        children
      )}
    </g>
  );
}
