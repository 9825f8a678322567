import { CList } from '@clist/core';
import type { Picture, Step } from '@clist/core/lessons';
import type { SpringOptions } from 'framer-motion';
import type { ReactNode } from 'react';
import type { LabelOf } from '../items/label.js';
import * as Ring from '../ring/index.js';
import { fitText } from '../text/fit-text.js';
import { Label } from '../text/label.js';
import type { CListViewLabels } from '../view/labels.js';
import { StepLinks } from './links.js';

/** Enough for the 41 of the Josephus problem. */
const MAX_VISIBLE = 48;

/** Leaves room outside the items for links that skip some. */
const WIDE_VIEW = '-222 -222 444 444';

interface LessonRingProps<T> extends Ring.RootProps<T> {
  picture: Picture;
  center?: string;
  /** In place of the links between neighbours. */
  children?: ReactNode;
}

function LessonRing<T>({ picture, center, labels, children, ...props }: LessonRingProps<T>) {
  const { rotate, showOriginal = true, showRotation = true, positions } = picture;
  const named = positions && ((ptr: number) => positions[ptr - 1] ?? `${ptr}`);
  return (
    <Ring.Root
      {...props}
      rotate={rotate}
      maxVisible={MAX_VISIBLE}
      showOriginal={showOriginal}
      showRotation={showRotation}
      // A place with a name of its own must not also have a number.
      showPositions={showOriginal && !named}
      labels={named ? { position: named, ...labels } : labels}
      wideCenter={!!center}
    >
      <Ring.Original getLabel={named} />
      {(rotate !== 'pointer' || showRotation) && <Ring.Legend />}
      {children ?? <Ring.Links />}
      {showRotation && <Ring.Rotation />}
      <Ring.Pointer />
      <Ring.Center>{center}</Ring.Center>
      <Ring.Tags />
      <Ring.Items />
    </Ring.Root>
  );
}

function NotedLabel({ label, note, radius }: { label: string; note: string; radius: number }) {
  const line = (text: string, y: number, width: number, share: number) => {
    const size = share * radius;
    const fitted = fitText(text, { width: width * radius, height: size }, size, size * 0.6);
    return <Label y={y * radius} text={fitted} />;
  };
  return (
    <>
      {line(label, -0.22, 1.6, 0.66)}
      {line(note, 0.42, 1.45, 0.4)}
    </>
  );
}

interface RingsProps<T> {
  step: Step<T>;
  picture?: Picture;
  hasOther: boolean;
  /** Whether any step has notes. Its items are then laid out for them throughout. */
  hasNotes: boolean;
  labelOf: LabelOf<T>;
  getKey?: (item: T) => unknown;
  labels?: Partial<CListViewLabels>;
  transition?: SpringOptions;
  /** Present while the learner is asked to pick an item. */
  onPick?: (ptr: number) => void;
}

/** A step's ring, and its second ring if the lesson has one. */
export function Rings<T>(props: RingsProps<T>) {
  const { step, picture = {}, hasOther, hasNotes, labelOf, onPick, ...shared } = props;
  const { names } = picture;
  const { marks, notes, links } = step;
  const withNote: Ring.RootProps<T>['renderItem'] = (item, { ptr, radius }) =>
    notes?.[ptr] === undefined ? undefined : (
      <NotedLabel label={labelOf(item, ptr)} note={`${notes[ptr]}`} radius={radius} />
    );

  return (
    <>
      <figure>
        <LessonRing
          {...shared}
          {...(links && { viewBox: WIDE_VIEW })}
          picture={picture}
          list={step.list}
          aria-label={names?.[0]}
          getLabel={(item, ptr) => labelOf(item, ptr) + (notes?.[ptr] ? `, ${notes[ptr]}` : '')}
          getMark={(_, ptr) => marks?.[ptr]}
          renderItem={hasNotes ? withNote : undefined}
          pointers={step.pointers}
          center={step.center}
          onClick={({ target, currentTarget }) => {
            const item = (target as Element).closest('[data-part=item]');
            if (currentTarget.contains(item)) onPick?.(Number(item!.getAttribute('data-ptr')));
          }}
        >
          {links && <StepLinks links={links} marks={marks} labelOf={labelOf as LabelOf<unknown>} />}
        </LessonRing>
        {names && <figcaption>{names[0]}</figcaption>}
      </figure>
      {hasOther && (
        <figure>
          <LessonRing
            {...shared}
            picture={{ ...picture, positions: undefined }}
            list={step.other ?? CList.of<T>()}
            aria-label={names?.[1]}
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
