import type { CList } from '@clist/core';
import { useRef, type KeyboardEvent } from 'react';
import { stepOver, toEnd, type IsDisabled } from '../../items/enabled.js';
import type { LabelOf } from '../../items/label.js';
import type { Extent } from '../../motion/extent.js';
import { isPlain } from '../../text/text-width.js';

/** After this many milliseconds, typing starts a new search. */
const TYPING_PAUSE = 700;

const fold = (text: string) =>
  (isPlain(text) ? text : text.normalize('NFD').replace(/[\u0300-\u036f]/g, ''))
    .trimStart()
    .toLowerCase();

let collator: Intl.Collator | undefined;

/** Whether a label starts with some folded text. Letters such as Ł and ø have no accent to drop, so the collator is asked. */
function startsWith(label: string, start: string): boolean {
  const folded = fold(label.slice(0, 200));
  if (folded.startsWith(start)) return true;
  const opening = folded.slice(0, start.length);
  if (isPlain(opening + start)) return false;
  collator ??= new Intl.Collator('en', { sensitivity: 'base' });
  // One letter may be typed as two, as ß and æ are.
  return [opening, opening.slice(0, -1)].some((some) => collator!.compare(some, start) === 0);
}

/** The list at the next label that starts with `typed`. One letter over and over visits each in turn. */
function seekLabel<T>(
  list: CList<T>,
  typed: string,
  labelOf: LabelOf<T>,
  isDisabled?: IsDisabled<T>,
): CList<T> {
  const find = (from: CList<T>, start: string) =>
    from.seek((item, offset) => {
      const ptr = ((from.index + offset) % from.size) + 1;
      return startsWith(labelOf(item, ptr), start) && !isDisabled?.(item, ptr);
    });
  const [first = '', ...rest] = fold(typed);
  const longer = rest.length ? find(list, fold(typed)) : undefined;
  const repeats = rest.every((letter) => letter === first);
  const found = longer ?? (repeats ? find(list.forward(), first) : undefined);
  return found ? list.moveTo(found.ptr) : list;
}

/** A window, or a quarter of a lap. Never a whole lap, which would lead nowhere. */
const pageOf = (size: number, extent: Extent) =>
  extent.kind === 'window'
    ? 2 * extent.reach + 1
    : Math.min(size - 1, Math.max(2, Math.round(size / 4)));

/** Answers a key with the list that it leads to, or with nothing if it is not the ring's. */
export function useKeys<T>(
  list: CList<T>,
  labelOf: LabelOf<T>,
  extent: Extent,
  isDisabled?: IsDisabled<T>,
) {
  const page = pageOf(list.size, extent);
  const search = useRef({ typed: '', at: 0 });

  return (event: KeyboardEvent): CList<T> | undefined => {
    const { key, timeStamp } = event;
    // Some keyboards type letters with AltGr, which also sets these.
    const isShortcut =
      (event.altKey || event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
    if (isShortcut || !list.size) return undefined;

    const typed = timeStamp - search.current.at < TYPING_PAUSE ? search.current.typed : '';
    if (/^.$/u.test(key) && (typed || key !== ' ')) {
      search.current = { typed: typed + key, at: timeStamp };
      return seekLabel(list, typed + key, labelOf, isDisabled);
    }
    if (key !== 'Shift') search.current.typed = '';
    switch (key) {
      case 'ArrowRight':
      case 'ArrowDown':
        return stepOver(list, 1, isDisabled);
      case 'ArrowLeft':
      case 'ArrowUp':
        return stepOver(list, -1, isDisabled);
      case 'PageDown':
        return stepOver(list, page, isDisabled);
      case 'PageUp':
        return stepOver(list, -page, isDisabled);
      case 'Home':
        return toEnd(list, 'first', isDisabled);
      case 'End':
        return toEnd(list, 'last', isDisabled);
      default:
        return undefined;
    }
  };
}

/** The step by which a key moves the head among the others: Alt with an arrow. */
export function reorderStep({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): number {
  if (!altKey || ctrlKey || metaKey) return 0;
  return /^Arrow(Right|Down)$/.test(key) ? 1 : /^Arrow(Left|Up)$/.test(key) ? -1 : 0;
}
