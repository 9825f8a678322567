import type { CSSProperties } from 'react';
import { useMemo } from 'react';
import { slice } from './slice.js';
import { StepRing, type StepRingProps } from './step-ring.js';

/** For each count of circles, the side of each and their corners, in per cent of a square. Two fit best on the diagonal. */
const PLANS: [side: number, ...corners: [left: number, top: number][]][] = [
  [100, [0, 0]],
  [60, [0, 0], [40, 40]],
  [52, [0, 0], [48, 13], [13, 48]],
  [50, [0, 0], [50, 0], [0, 50], [50, 50]],
];

export const MAX_CIRCLES = PLANS.length;

/** A step's `circles`. They share one square, so that the player holds still as they come and go. */
export function Circles<T>({ step, picture, labelOf, onPick, ...shared }: StepRingProps<T>) {
  const parts = useMemo(() => {
    let taken = 0;
    const circles = step.circles!.length ? step.circles! : [{ size: step.list.size }];
    return circles.map(({ size, tail, center }, at) => {
      const skipped = (taken += size) - size;
      const own = { ...slice(step, skipped, size), center: center ?? (at ? '' : step.center) };
      return { own, skipped, tail };
    });
  }, [step]);
  // A tail takes the corner that a neighbour on the diagonal would use.
  const isRoomy = parts.length === 1 || parts.every(({ tail }) => tail === undefined);
  const [side, ...corners] = PLANS[isRoomy ? parts.length - 1 : MAX_CIRCLES - 1]!;

  return (
    <div data-part="circles" style={{ position: 'relative', aspectRatio: 1 }}>
      {parts.map(({ own, skipped, tail }, at) => {
        const [left, top] = corners[!isRoomy && parts.length === 2 ? 3 * at : at]!;
        const style: CSSProperties = {
          position: 'absolute',
          left: `${left}%`,
          top: `${top}%`,
          width: `${side}%`,
          height: `${side}%`,
        };
        return (
          <StepRing
            {...shared}
            key={at}
            style={style}
            step={own}
            picture={{ ...picture, tail }}
            hasTail={tail !== undefined}
            labelOf={(item, ptr) => labelOf(item, ptr + skipped)}
            onPick={onPick && ((ptr) => onPick(ptr + skipped))}
          />
        );
      })}
    </div>
  );
}
