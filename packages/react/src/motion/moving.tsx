import { createContext, useContext, useRef, type SVGAttributes } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import type { Animator } from './animator.js';
import type { Motion } from './track.js';

export const AnimatorContext = /* @__PURE__ */ createContext<Animator | null>(null);

interface MovingProps<K extends string> extends SVGAttributes<SVGElement> {
  as?: 'g' | 'path';
  motion: Motion<K>;
}

/** An SVG element that React renders at rest, and that the animator moves between rests. */
export function Moving<K extends string>({ as = 'g', motion, ...props }: MovingProps<K>) {
  const animator = useContext(AnimatorContext)!;
  const ref = useRef<SVGGElement>(null);
  useBrowserLayoutEffect(() => animator.place(ref.current!, motion as Motion));
  const Tag = as as 'g';
  return <Tag {...props} {...motion.draw(motion.pose)} ref={ref} />;
}
