import { CList } from '@clist/core';
import { Circles } from './picture/circles.js';
import { describing } from './picture/describe.js';
import { LessonRing } from './picture/lesson-ring.js';
import { StepRing, type StepRingProps } from './picture/step-ring.js';

interface RingsProps<T> extends StepRingProps<T> {
  hasOther: boolean;
}

/** A step's ring, and its second ring if the lesson has one. */
export function Rings<T>({ hasOther, ...props }: RingsProps<T>) {
  const { step, picture = {}, labelOf, getKey, labels, transition } = props;
  const { names } = picture;
  const other = step.other ?? CList.of<T>();
  return (
    <>
      <figure>
        {step.circles ? <Circles {...props} /> : <StepRing {...props} />}
        {names && <figcaption>{names[0]}</figcaption>}
      </figure>
      {hasOther && (
        <figure>
          <LessonRing
            picture={{ ...picture, positions: undefined }}
            list={other}
            aria-label={names?.[1]}
            labels={describing({ list: other, caption: '' }, picture, 0, labelOf, labels)}
            getKey={getKey}
            transition={transition}
            getLabel={labelOf}
            getMark={(_, ptr) => step.otherMarks?.[ptr]}
            center={step.center === undefined ? undefined : ''}
          />
          {names && <figcaption>{names[1]}</figcaption>}
        </figure>
      )}
    </>
  );
}
