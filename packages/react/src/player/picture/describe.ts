import type { Picture, Place, Step } from '@clist/core/lessons';
import type { LabelOf } from '../../items/label.js';
import { override, viewLabels, type CListViewLabels } from '../../view/labels.js';
import { PICTURE_LABELS, type PictureLabels } from './labels.js';

export type GivenLabels = Partial<CListViewLabels & PictureLabels>;

/** The most sentences or items of one kind. More would never be listened to. */
const MOST = 60;

/** The ring's labels, with a description that also covers all that a step draws on it. */
export function describing<T>(
  step: Step<T>,
  { showPointer = true, positions }: Picture,
  tail: number,
  labelOf: LabelOf<T>,
  given?: GivenLabels,
): Partial<CListViewLabels> {
  const { list, links, backLinks, chords = [], arcs = [], pins = [], pointers = {} } = step;
  const labels = override(PICTURE_LABELS, given);
  const view = viewLabels(given);
  // A translation of the ring's own labels is not mixed with English, or replaced by it.
  const speaks = (name: keyof PictureLabels) => !given?.description || !!given[name];
  // A place with a name of its own must not be given another number.
  const byName = (!showPointer || tail > 0 || !!positions) && (!given?.pointer || !!given.tag);
  function name(place: Place): string {
    if (typeof place === 'string') return labels.degrees(parseFloat(place));
    if (place % 1) return labels.between(name(Math.floor(place)), name(Math.ceil(place)));
    const at = list.reset().forward(place - 1);
    const [label, position] = [labelOf(at.head as T, at.ptr), positions?.[at.index]];
    return position === undefined ? label : labels.slot(position, label);
  }
  const linked = (
    some: Step<T>['links'] = {},
    say: PictureLabels['link'],
    marks?: Step<T>['linkMarks'],
  ) =>
    Object.entries(some)
      .filter(([from]) => +from >= 1 && +from <= list.size)
      .slice(0, MOST)
      .map(([from, to]) =>
        marks?.[+from] === 'unset' && (!given?.link || given.unsetLink)
          ? labels.unsetLink(name(+from))
          : say(name(+from), Number.isFinite(to) ? name(to!) : undefined),
      );

  const tailItems = Array.from({ length: Math.min(tail, MOST) }, (_, at) => name(at + 1));
  if (tail > MOST) tailItems.push('…');
  const sentences = !list.size
    ? []
    : [
        tail ? labels.tail(tailItems, tail < list.size ? name(tail + 1) : undefined) : '',
        ...linked(speaks('link') ? links : {}, labels.link, step.linkMarks),
        ...linked(backLinks, labels.backLink),
        ...chords.map((line) => line.description ?? labels.chord(name(line.from), name(line.to))),
        ...arcs.map((line) => line.description ?? labels.arc(name(line.from), name(line.to))),
        ...pins.map((pin) => pin.description ?? labels.pin(pin.label, name(pin.at))),
        ...Object.entries(byName ? pointers : {})
          .filter(([, ptr]) => Number.isInteger(ptr) && ptr >= 1 && ptr <= list.size)
          .map(([tag, ptr]) => labels.tag(tag, name(ptr))),
      ];
  const after = (first: string) => [first, ...sentences].filter(Boolean).join(' ');
  return {
    ...given,
    description: (ring) =>
      after(
        positions && ring.size && speaks('slots')
          ? labels.slots(
              Array.from({ length: Math.min(ring.size, MOST) }, (_, at) => name(at + 1)),
              showPointer ? name(ring.ptr) : undefined,
            )
          : showPointer
            ? view.description(ring)
            : labels.ring(ring.items.slice(0, MOST), Math.min(ring.items.length, MOST) < ring.size),
      ),
    // A list that is all tail leaves the ring empty.
    ...(tail > 0 && { empty: after('') }),
    ...(byName && { pointer: () => '' }),
  };
}
