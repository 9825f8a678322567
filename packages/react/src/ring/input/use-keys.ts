import type { CList } from '@clist/core';
import { useRef, type KeyboardEvent } from 'react';
import { stepOver, toEnd } from '../../choice/moves.js';
import { jumpTo } from '../../items/key.js';
import { labeller } from '../../items/label.js';
import type { Extent } from '../../motion/extent.js';
import { isPlain } from '../../text/text-width.js';
import type { InputContext } from './context.js';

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
function seekLabel<T>({ choice, props }: InputContext<T>, typed: string): CList<T> | undefined {
  const { list, hasChoice } = choice;
  const labelOf = labeller(props.getLabel);
  const find = (from: CList<T>, start: string) =>
    jumpTo(
      from,
      (item, ptr) => startsWith(labelOf(item, ptr), start) && !props.isDisabled?.(item, ptr),
    );
  const [first = '', ...rest] = fold(typed);
  const longer = rest.length ? find(list, fold(typed)) : undefined;
  const repeats = rest.every((letter) => letter === first);
  const found = longer ?? (repeats ? find(list.forward(+hasChoice), first) : undefined);
  return found && list.moveTo(found.ptr);
}

/** A window, or a quarter of a lap. Never a whole lap, which would lead nowhere. */
const pageOf = (size: number, extent: Extent) =>
  extent.kind === 'window'
    ? 2 * extent.reach + 1
    : Math.min(size - 1, Math.max(2, Math.round(size / 4)));

/** Answers a key with the list that it leads to, if any, or with `false` if it is not the ring's. */
export function useKeys<T>(context: InputContext<T>) {
  const { choice, picture } = context;
  const { list } = choice;
  const { isDisabled } = context.props;
  const search = useRef({ typed: '', at: 0 });

  return (event: KeyboardEvent): CList<T> | undefined | false => {
    const { key, timeStamp } = event;
    // Some keyboards type letters with AltGr, which also sets these.
    const isShortcut =
      (event.altKey || event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
    if (isShortcut || !list.size) return false;

    const typed = timeStamp - search.current.at < TYPING_PAUSE ? search.current.typed : '';
    if (/^.$/u.test(key) && (typed || key !== ' ')) {
      search.current = { typed: typed + key, at: timeStamp };
      return seekLabel(context, typed + key);
    }
    if (key !== 'Shift') search.current.typed = '';
    const page = pageOf(list.size, picture.current!.layout.extent);
    switch (key) {
      case 'ArrowRight':
      case 'ArrowDown':
        return stepOver(choice, 1, isDisabled);
      case 'ArrowLeft':
      case 'ArrowUp':
        return stepOver(choice, -1, isDisabled);
      case 'PageDown':
        return stepOver(choice, page, isDisabled);
      case 'PageUp':
        return stepOver(choice, -page, isDisabled);
      case 'Home':
        return toEnd(list, 'first', isDisabled);
      case 'End':
        return toEnd(list, 'last', isDisabled);
      default:
        return false;
    }
  };
}

/** The step by which a key moves the head among the others: Alt with an arrow. */
export function reorderStep({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): number {
  if (!altKey || ctrlKey || metaKey) return 0;
  return /^Arrow(Right|Down)$/.test(key) ? 1 : /^Arrow(Left|Up)$/.test(key) ? -1 : 0;
}
