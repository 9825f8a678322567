import { CList } from '@clist/core';
import type { Line, Place, Step } from '@clist/core/lessons';

/** A step as the ring sees it: without its first `tail` items, or anything that touches them. */
export function withoutTail<T>(step: Step<T>, tail: number): Step<T> {
  if (!tail) return step;
  const onRing = (place: Place | null) => typeof place !== 'number' || place > tail;
  const shift = <P extends Place | null>(place: P) =>
    (typeof place === 'number' ? place - tail : place) as P;
  const byPtr = <V>(record?: Record<number, V>) =>
    record &&
    Object.fromEntries(
      Object.entries(record).flatMap(([ptr, value]) => (+ptr > tail ? [[+ptr - tail, value]] : [])),
    );
  const toPtr = <P extends number | null>(record?: Record<string, P>) =>
    record &&
    Object.fromEntries(
      Object.entries(record).flatMap(([key, ptr]) => (onRing(ptr) ? [[key, shift(ptr)]] : [])),
    );
  const lines = (some?: readonly Line[]) =>
    some
      ?.filter(({ from, to }) => onRing(from) && onRing(to))
      .map((line) => ({ ...line, from: shift(line.from), to: shift(line.to) }));

  const ring = CList.from(step.list.toOriginal().slice(tail));
  return {
    ...step,
    list: ring.forward(Math.max(0, step.list.index - tail)),
    marks: byPtr(step.marks),
    notes: byPtr(step.notes),
    colors: byPtr(step.colors),
    angles: undefined,
    pointers: toPtr(step.pointers),
    links: toPtr(byPtr(step.links)),
    backLinks: toPtr(byPtr(step.backLinks)),
    chords: lines(step.chords),
    arcs: lines(step.arcs),
    pins: step.pins?.filter(({ at }) => onRing(at)).map((pin) => ({ ...pin, at: shift(pin.at) })),
  };
}
