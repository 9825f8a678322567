import type { DrawnList } from '../../motion/drawn-list.js';
import { mod } from '../../numbers.js';
import { headPlace, stepsTo } from './orientation.js';
import type { PictureProps } from './props.js';
import type { Scale } from './scale.js';

const headId = (drawn: DrawnList) => drawn.items.find((item) => item.offset === 0)?.id;

/** Turns what the animator reports into a ring's `onPass` and `onSettle`. */
export function createMotionEvents<T>() {
  let seen: DrawnList<T> | undefined;
  /** The steps from the head to the item that was last at the arrow. */
  let atArrow = 0;
  let unsettled = false;

  return {
    moved(drawn: DrawnList<T>, ahead: number, scale: Scale, onPass: PictureProps<T>['onPass']) {
      const before = seen ?? drawn;
      const { index, size, ptr } = drawn.list;
      const turned = drawn.turn !== before.turn;
      seen = drawn;
      unsettled ||= turned || ahead !== 0;
      if (turned) atArrow -= drawn.steps;
      const now = stepsTo(scale, headPlace(drawn), ahead);
      // An edit can bring another item under the arrow with no turn.
      if (turned && !drawn.steps && size && headId(drawn) !== headId(before)) {
        atArrow = now;
        onPass?.(ptr);
      }
      while (atArrow !== now) {
        atArrow += Math.sign(now - atArrow);
        if (size) onPass?.(mod(index + atArrow, size) + 1);
      }
    },

    rested(drawn: DrawnList<T>, onSettle: PictureProps<T>['onSettle']) {
      seen = drawn;
      if (!unsettled) return;
      unsettled = false;
      onSettle?.(drawn.list);
    },
  };
}
