import { createContext, useContext, useRef, type SVGAttributes } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import type { Animator } from './animator.js';
import type { Motion } from './track.js';

export const AnimatorContext = /* @__PURE__ */ createContext<Animator | null>(null);

interface MovingProps<K extends string> extends SVGAttributes<SVGElement> {
  as?: 'g' | 'path';
  motion: Motion<K>;
}

/** A motion that fades within the opacity that the user gave. */
const dimmed = <K extends string>(motion: Motion<K>, most: number): Motion<K> => ({
  ...motion,
  draw(pose) {
    const attributes = motion.draw(pose);
    return { ...attributes, opacity: most * +(attributes.opacity ?? 1) };
  },
});

/** An SVG element that React renders at rest, and that the animator moves between rests. */
export function Moving<K extends string>({ as = 'g', motion, ...props }: MovingProps<K>) {
  const animator = useContext(AnimatorContext)!;
  const ref = useRef<SVGGElement>(null);
  const own = props.opacity === undefined ? motion : dimmed(motion, +props.opacity);
  useBrowserLayoutEffect(() => animator.place(ref.current!, own as Motion));
  const Tag = as as 'g';
  return <Tag {...props} {...own.draw(own.pose)} ref={ref} />;
}
