import { CList } from '@clist/core';
import type { Line, Place, Step } from '@clist/core/lessons';

/** A step with only the `size` items after the first `skipped`, and nothing that touches the others. */
export function slice<T>(step: Step<T>, skipped: number, size = Infinity): Step<T> {
  if (!skipped && size >= step.list.size) return step;
  const isKept = (place: Place | null) =>
    typeof place !== 'number' || (place > skipped && place < skipped + size + 1);
  const shift = <P extends Place | null>(place: P) =>
    (typeof place === 'number' ? place - skipped : place) as P;
  const byPtr = <V>(record?: Record<number, V>) =>
    record &&
    Object.fromEntries(
      Object.entries(record).flatMap(([ptr, value]) =>
        isKept(+ptr) ? [[shift(+ptr), value]] : [],
      ),
    );
  const toPtr = <P extends number | null>(record?: Record<string, P>) =>
    record &&
    Object.fromEntries(
      Object.entries(record).flatMap(([key, ptr]) => (isKept(ptr) ? [[key, shift(ptr)]] : [])),
    );
  const lines = (some?: readonly Line[]) =>
    some
      ?.filter(({ from, to }) => isKept(from) && isKept(to))
      .map((line) => ({ ...line, from: shift(line.from), to: shift(line.to) }));

  const ring = CList.from(step.list.toOriginal().slice(skipped, skipped + size));
  return {
    ...step,
    list: ring.forward(isKept(step.list.ptr) ? step.list.index - skipped : 0),
    marks: byPtr(step.marks),
    notes: byPtr(step.notes),
    colors: byPtr(step.colors),
    // Only those of `circles` leave a tail out.
    angles: step.circles && byPtr(step.angles),
    pointers: toPtr(step.pointers),
    links: toPtr(byPtr(step.links)),
    linkMarks: byPtr(step.linkMarks),
    backLinks: toPtr(byPtr(step.backLinks)),
    chords: lines(step.chords),
    arcs: lines(step.arcs),
    pins: step.pins?.filter(({ at }) => isKept(at)).map((pin) => ({ ...pin, at: shift(pin.at) })),
  };
}
