import type { CList } from '@clist/core';
import { MotionConfigContext, type SpringOptions } from 'framer-motion';
import { useContext, useEffect, useReducer, useState, type ReactNode } from 'react';
import { contentKey } from '../items/content.js';
import { recast, type Cast } from './drawn-list.js';
import type { LabelOf } from '../items/label.js';
import { createStage } from './animator.js';
import { useBrowserLayoutEffect } from '../hooks/use-browser-layout-effect.js';
import type { CListViewProps } from '../view/view.js';

const SPRING: SpringOptions = { stiffness: 190, damping: 25 };

function createScene<T>(rerender: () => void) {
  let shown: Cast<T> | undefined;
  const stage = createStage(() => {
    if (!shown?.ghosts.length) return;
    shown = { ...shown, ghosts: [] };
    rerender();
  });
  return { stage, shown: () => shown, commit: (cast: Cast<T>) => (shown = cast) };
}

interface SceneOptions<T> extends Pick<CListViewProps<T>, 'getKey' | 'getMark' | 'transition'> {
  reach: number;
  labelOf: LabelOf<T>;
  contentOf?: (item: T, ptr: number, isHead: boolean) => ReactNode;
  /** The fraction of a step by which a drag now holds the items off their rest. */
  getHeld?: () => number;
}

/** The items to draw for `list`, and the stage that moves them there from the list before. */
export function useScene<T>(list: CList<T>, options: SceneOptions<T>) {
  const { reach, getKey = contentKey, getMark, labelOf, contentOf, transition, getHeld } = options;
  const [, rerender] = useReducer((count: number) => count + 1, 0);
  const [{ stage, shown, commit }] = useState(() => createScene<T>(rerender));
  const config: { reducedMotion?: string; skipAnimations?: boolean } =
    useContext(MotionConfigContext);
  const cast = recast(shown(), list, reach, {
    keyOf: getKey,
    lookOf: (item, ptr, isHead) => ({
      label: labelOf(item, ptr),
      mark: getMark?.(item, ptr) || undefined,
      content: contentOf?.(item, ptr, isHead),
    }),
  });

  useBrowserLayoutEffect(() => {
    // framer-motion's own hook reads the system's preference once and never again.
    const instant =
      config.reducedMotion === 'always' ||
      config.skipAnimations ||
      transition?.duration === 0 ||
      globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
    commit(cast);
    stage.show({
      turn: cast.turn,
      steps: cast.steps,
      held: getHeld?.() ?? 0,
      transition: instant ? undefined : springOf(transition),
    });
  });
  useEffect(() => () => stage.finish(), [stage]);

  return { cast, stage };
}

/** A `transition` gives its duration in seconds, where the bare spring wants milliseconds. */
function springOf(transition: SpringOptions = {}): SpringOptions {
  const { duration, visualDuration, bounce } = transition;
  if ((duration ?? visualDuration ?? bounce) === undefined) return { ...SPRING, ...transition };
  return { bounce: 0, ...transition, duration: (duration ?? 0.6) * 1000 };
}
