import { createContext, useContext, useRef, type SVGAttributes } from 'react';
import type { Motion, Stage } from './animator.js';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';

export const StageContext = /* @__PURE__ */ createContext<Stage | null>(null);

interface SpriteProps<K extends string> extends SVGAttributes<SVGElement> {
  as?: 'g' | 'path';
  motion: Motion<K>;
}

/** An SVG element that React renders at rest, and that the stage moves between rests. */
export function Sprite<K extends string>({ as = 'g', motion, ...props }: SpriteProps<K>) {
  const stage = useContext(StageContext)!;
  const ref = useRef<SVGGElement>(null);
  useBrowserLayoutEffect(() => stage.place(ref.current!, motion as Motion));
  const Tag = as as 'g';
  return <Tag ref={ref} {...props} {...motion.draw(motion.pose)} />;
}
