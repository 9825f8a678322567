import type { CList } from '@clist/core';
import type { SpringOptions } from 'framer-motion';
import { useContext, useEffect, useReducer, useState } from 'react';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import { createAnimator } from './animator.js';
import { ClockContext, type Clock } from './clock.js';
import { drawList, type DrawnList, type Reader } from './drawn-list.js';
import type { Extent } from './extent.js';
import { useSpring } from './use-spring.js';

interface MotionOptions<T> extends Reader<T> {
  extent: Extent;
  transition?: SpringOptions;
  /** How far the last change went, in the view's own unit. By default, its steps. */
  distanceOf?: (drawn: DrawnList<T>) => number;
  /** How far a drag now holds the items off their rest, in that unit. */
  getHeld?: () => number;
  /** Called whenever the items have moved, with how far past their rest they are. */
  onMove?: (drawn: DrawnList<T>, ahead: number) => void;
  /** Called whenever the view is found at rest. */
  onRest?: (drawn: DrawnList<T>) => void;
}

function createMotion<T>(clock: Clock, rerender: () => void) {
  let shown: { drawn: DrawnList<T>; options: MotionOptions<T> } | undefined;
  const animator = createAnimator(clock, {
    onMove: (ahead) => shown!.options.onMove?.(shown!.drawn, ahead),
    onRest() {
      const { drawn, options } = shown!;
      if (drawn.leaving.length) {
        shown = { drawn: { ...drawn, leaving: [] }, options };
        rerender();
      }
      options.onRest?.(drawn);
    },
  });
  return { animator, lastDrawn: () => shown?.drawn, commit: (now: typeof shown) => (shown = now) };
}

/** The items to draw for `list`, and the animator that moves them there from the list before. */
export function useMotion<T>(list: CList<T>, options: MotionOptions<T>) {
  const { extent, transition, distanceOf, getHeld } = options;
  const clock = useContext(ClockContext);
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const [{ animator, lastDrawn, commit }] = useState(() => createMotion<T>(clock, rerender));
  const getSpring = useSpring(transition);
  const drawn = drawList(lastDrawn(), list, extent, options);

  useBrowserLayoutEffect(() => {
    commit({ drawn, options });
    const distance = distanceOf?.(drawn) ?? drawn.steps;
    animator.show({ turn: drawn.turn, distance, held: getHeld?.() ?? 0, getSpring });
  });
  useEffect(() => () => animator.finish(), [animator]);

  return { drawn, animator };
}
