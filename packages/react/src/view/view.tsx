import type { SpringOptions } from 'framer-motion';
import {
  forwardRef,
  useEffect,
  useId,
  useImperativeHandle,
  useRef,
  type SVGAttributes,
} from 'react';
import type { Animator } from '../motion/animator.js';
import { AnimatorContext } from '../motion/moving.js';
import { theme } from '../theme.js';
import type { CListViewLabels } from './labels.js';
import { keepLegibleInPrint } from './print.js';
import type { Size } from './size.js';
import { useSizeReports } from './use-size-reports.js';

/** The props that the ring and the strip share. */
export interface CListViewProps<T> {
  /**
   * An item's text. By default a string or number is its own text, and an object gives its
   * `label`, `name`, `title` or the like.
   */
  getLabel?: (item: T, ptr: number) => string | number;
  /**
   * An item's identity, which tells what moved when the list is edited. By default, its content.
   */
  getKey?: (item: T) => unknown;
  /**
   * A named state for an item, set as `data-mark`. `active`, `muted`, `empty`, `good` and `bad`
   * have a look, and `--clist-mark-<name>` colours any.
   */
  getMark?: (item: T, ptr: number) => string | false | null | undefined;
  /**
   * An item's fill, as any CSS colour. Its label turns black or white to stay legible.
   */
  getColor?: (item: T, ptr: number) => string | false | null | undefined;
  /**
   * A longer list shows a window round the head, and says how many items are hidden.
   * @default 32
   */
  maxVisible?: number;
  /**
   * framer-motion spring options, such as `{ stiffness: 300, damping: 20 }`.
   */
  transition?: SpringOptions & { type?: 'spring' };
  /**
   * Replaces any of the built-in strings, for translation.
   */
  labels?: Partial<CListViewLabels>;
}

interface ViewProps extends SVGAttributes<SVGSVGElement> {
  animator: Animator;
  /** Called with its size before it is first painted, and whenever that may have changed. */
  onSize: (size: Size) => void;
  /** Its accessible name, unless the props give one. */
  label: string;
  description: string;
}

/** The root of a view: an SVG with a name and a description, and the animator for its moving parts. */
export const View = /* @__PURE__ */ forwardRef<SVGSVGElement, ViewProps>(function View(
  { animator, onSize, label, description, children, ...props },
  ref,
) {
  const id = useId();
  const svg = useRef<SVGSVGElement>(null);
  useImperativeHandle(ref, () => svg.current!, []);
  useSizeReports(svg, onSize);
  useEffect(() => keepLegibleInPrint(svg.current!), []);
  return (
    <svg
      ref={svg}
      role="img"
      width="100%"
      display="block"
      // Positions are absolute. Each text finds its own direction from its content.
      direction="ltr"
      fill={theme.text}
      fontFamily={theme.font}
      textAnchor="middle"
      letterSpacing="normal"
      // Otherwise Chromium lays out all text anew for each scale that it passes through.
      textRendering="geometricPrecision"
      strokeLinecap="round"
      strokeLinejoin="round"
      {...props}
      aria-label={props['aria-label'] ?? (props['aria-labelledby'] ? undefined : label)}
      aria-describedby={`${props['aria-describedby'] ?? ''} ${id}`.trim()}
    >
      <desc id={id} aria-hidden>
        {description}
      </desc>
      <AnimatorContext.Provider value={animator}>{children}</AnimatorContext.Provider>
    </svg>
  );
});
