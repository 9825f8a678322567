import { CList } from '@clist/core';
import type { Picture, Step } from '@clist/core/lessons';
import type { SpringOptions } from 'framer-motion';
import { CListRing } from '../ring/clist-ring.js';
import { ExtrasContext, type Extras } from '../ring/extras.js';
import type { CListItemInfo } from '../ring/props.js';
import { itemAt } from '../ring/input/use-drag.js';
import { fitText } from '../text/fit-text.js';
import type { LabelOf } from '../items/label.js';
import { Label } from '../text/label.js';
import type { CListViewLabels } from '../view/labels.js';
import { round } from '../numbers.js';
import { Wires } from './wires.js';

/** Enough for the 41 of the Josephus problem. */
const MAX_VISIBLE = 48;

/** Leaves room outside the items for links that skip some. */
const WIDE_VIEW = '-222 -222 444 444';

interface RingsProps<T> {
  step: Step<T>;
  picture?: Picture;
  hasOther: boolean;
  labelOf: LabelOf<T>;
  getKey?: (item: T) => unknown;
  labels?: Partial<CListViewLabels>;
  transition?: SpringOptions;
  /** Present while the learner is asked to pick an item. */
  onPick?: (ptr: number) => void;
}

/** A step's ring, and its second ring if the lesson has one. */
export function Rings<T>({
  step,
  picture = {},
  hasOther,
  labelOf,
  onPick,
  ...props
}: RingsProps<T>) {
  const { rotate, showOriginal, showRotation, positions, names } = picture;
  const { marks, notes, links } = step;
  const shared = { ...props, rotate, showOriginal, showRotation, maxVisible: MAX_VISIBLE };
  const extras: Extras = {
    positions,
    drawLinks:
      links && ((dial, drawn) => <Wires dial={dial} drawn={drawn} links={links} marks={marks} />),
  };

  function withNote(item: T, { ptr, radius }: CListItemInfo) {
    const note = notes?.[ptr];
    if (note === undefined) return undefined;
    const line = (text: string, y: number, width: number, size: number) => (
      <g transform={`translate(0 ${round(y * radius)})`}>
        <Label
          text={fitText(
            text,
            { width: width * radius, height: size * radius },
            size * radius,
            size * radius * 0.6,
          )}
        />
      </g>
    );
    return (
      <>
        {line(labelOf(item, ptr), -0.22, 1.6, 0.66)}
        {line(`${note}`, 0.42, 1.45, 0.4)}
      </>
    );
  }

  return (
    <>
      <figure>
        <ExtrasContext.Provider value={extras}>
          <CListRing
            {...shared}
            {...(links && { viewBox: WIDE_VIEW })}
            list={step.list}
            aria-label={names?.[0]}
            getLabel={(item, ptr) => labelOf(item, ptr) + (notes?.[ptr] ? `, ${notes[ptr]}` : '')}
            getMark={(_, ptr) => marks?.[ptr]}
            renderItem={withNote}
            pointers={step.pointers}
            onClick={(event) => {
              const ptr = itemAt(event.target)?.dataset.ptr;
              if (ptr) onPick?.(+ptr);
            }}
          >
            {step.center}
          </CListRing>
        </ExtrasContext.Provider>
        {names && <figcaption>{names[0]}</figcaption>}
      </figure>
      {hasOther && (
        <figure>
          <CListRing
            {...shared}
            list={step.other ?? CList.of<T>()}
            aria-label={names?.[1]}
            getLabel={labelOf}
            getMark={(_, ptr) => step.otherMarks?.[ptr]}
          >
            {step.center === undefined ? undefined : ''}
          </CListRing>
          {names && <figcaption>{names[1]}</figcaption>}
        </figure>
      )}
    </>
  );
}
