import type { Picture, Step } from '@clist/core/lessons';
import { useMemo } from 'react';
import type { LabelOf } from '../../items/label.js';
import { clamp } from '../../numbers.js';
import type * as Ring from '../../ring/index.js';
import { fitText } from '../../text/fit-text.js';
import { Label } from '../../text/label.js';
import { BackLinks, StepLinks } from '../links.js';
import { textsOf } from '../reserved-room.js';
import { Cells, CELLS_HEIGHT } from './cells.js';
import { describing, type GivenLabels } from './describe.js';
import { LessonRing } from './lesson-ring.js';
import { Arcs, Chords, Hub } from './lines.js';
import { Pins } from './pins.js';
import { slice } from './slice.js';
import { ENTRY_ANGLE, Tail, TAIL_HEIGHT } from './tail.js';

/** A tail or a chord needs both its ends in view, so such a ring is drawn whole up to this size. */
const MAX_WHOLE = 1000;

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

export interface StepRingProps<T> extends Pick<
  Ring.RootProps<T>,
  'getKey' | 'transition' | 'style'
> {
  step: Step<T>;
  picture?: Picture;
  /** Whether any step has notes. Its items are then laid out for them throughout. */
  hasNotes: boolean;
  /** Whether to keep room for a tail, even an empty one. */
  hasTail?: boolean;
  labelOf: LabelOf<T>;
  labels?: GivenLabels;
  /** Present while the learner is asked to pick an item. */
  onPick?: (ptr: number) => void;
}

/** A step's list, with all that the step draws on and about it. */
export function StepRing<T>(props: StepRingProps<T>) {
  const { step, picture = {}, hasNotes, labelOf: wholeLabelOf, labels, onPick, ...rest } = props;
  const { hasTail = !!picture.tail, ...shared } = rest;
  const tail = clamp(Math.floor(picture.tail || 0), 0, step.list.size);
  const onRing = useMemo(() => slice(step, tail), [step, tail]);
  const { list, marks, notes, colors, angles, links, backLinks, chords, arcs, pins } = onRing;
  const center = step.center ?? (tail ? '' : undefined);
  const labelOf: LabelOf<T> = (item, ptr) => wholeLabelOf(item, ptr + tail);
  const linking = { marks, labelOf: labelOf as LabelOf<unknown> };
  const withNote: Ring.RootProps<T>['renderItem'] = (item, { ptr, radius }) =>
    notes?.[ptr] === undefined ? undefined : (
      <NotedLabel label={labelOf(item, ptr)} note={`${notes[ptr]}`} radius={radius} />
    );

  // Links that skip items pass outside them.
  const half = links ? 222 : 200;
  const { array } = picture;
  const above = (hasTail ? TAIL_HEIGHT : 0) + (array === undefined ? 0 : CELLS_HEIGHT);
  return (
    <LessonRing
      {...shared}
      viewBox={`${-half} ${-half - above} ${2 * half} ${2 * half + above}`}
      picture={hasTail ? { ...picture, rotate: 'pointer' } : picture}
      startAngle={hasTail ? ENTRY_ANGLE : undefined}
      maxVisible={hasTail || chords ? MAX_WHOLE : undefined}
      list={list}
      aria-label={picture.names?.[0]}
      labels={describing(step, picture, tail, wholeLabelOf, labels)}
      getLabel={(item, ptr) =>
        labelOf(item, ptr) + (notes?.[ptr] && notes[ptr] !== marks?.[ptr] ? `, ${notes[ptr]}` : '')
      }
      getMark={(_, ptr) => marks?.[ptr]}
      getColor={(_, ptr) => colors?.[ptr]}
      getAngle={angles && ((_, ptr) => angles[ptr]!)}
      renderItem={hasNotes ? withNote : undefined}
      pointers={onRing.pointers}
      pointerMarks={step.pointerMarks}
      center={chords && center ? <Hub text={center} /> : center}
      links={links && <StepLinks links={links} linkMarks={onRing.linkMarks} {...linking} />}
      onClick={({ target, currentTarget }) => {
        const item = (target as Element).closest<SVGElement>('[data-part=item], [data-tail-ptr]');
        if (!item || !currentTarget.contains(item)) return;
        onPick?.(Number(item.dataset.tailPtr ?? tail + Number(item.dataset.ptr)));
      }}
    >
      {backLinks && <BackLinks links={backLinks} {...linking} />}
      {arcs && <Arcs arcs={arcs} hasPins={!!pins} />}
      {chords && <Chords chords={chords} />}
      {pins && <Pins pins={pins} />}
      {tail > 0 && <Tail step={step} length={tail} labelOf={wholeLabelOf} />}
      {array !== undefined && (
        <Cells
          texts={textsOf(step.rows?.[array])}
          marks={step.rowMarks?.[array]}
          top={-half - above}
        />
      )}
    </LessonRing>
  );
}
