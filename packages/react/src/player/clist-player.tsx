'use client';

import { forwardRef, useState, type ReactElement } from 'react';
import { checkCount, refuse } from '../refuse.js';
import { identityOf } from './identity.js';
import type { CListPlayerProps } from './props.js';
import { LessonView } from './lesson-view.js';

/**
 * Plays a lesson: its picture, caption, code and figures, a step at a time and in either direction.
 *
 * @example
 * <CListPlayer lesson={josephus({ people: 7, every: 3 })} quiz />
 */
export const CListPlayer = /* @__PURE__ */ forwardRef<HTMLDivElement, CListPlayerProps<unknown>>(
  function CListPlayer(props, ref) {
    const { lesson, step, defaultStep } = props;
    if (typeof lesson?.steps !== 'function') {
      refuse('lesson', 'an object with a title and a steps function', lesson, TypeError);
    }
    checkCount('step', step ?? 0, -Infinity);
    checkCount('defaultStep', defaultStep ?? 0, -Infinity);
    const [speed, setSpeed] = useState(1);
    return (
      <LessonView key={identityOf(lesson)} {...props} ref={ref} speed={speed} onSpeed={setSpeed} />
    );
  },
) as <T>(props: CListPlayerProps<T>) => ReactElement;
