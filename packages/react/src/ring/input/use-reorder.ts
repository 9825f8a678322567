import type { CList } from '@clist/core';
import { useState } from 'react';
import type { LabelOf } from '../../items/label.js';
import { ptrAfter, shiftItem } from '../../items/reorder.js';
import { shortWay } from '../../numbers.js';
import type { CListViewLabels } from '../../view/labels.js';

/** The ways to move an item among the others, and what to announce. Absent without `onChange`. */
export function useReorder<T>(
  list: CList<T>,
  onChange: ((list: CList<T>) => void) | undefined,
  labelOf: LabelOf<T>,
  labels: Required<CListViewLabels>,
) {
  const [news, setNews] = useState('');
  /** The list whose head was picked up by a click. A move of the pointer puts it down. */
  const [picked, setPicked] = useState<CList<T>>();
  const isPicked = !!onChange && picked?.ptr === list.ptr && picked.size === list.size;
  if (picked && !isPicked) setPicked(undefined);
  if (!onChange) return undefined;

  function move(ptr: number, steps: number): CList<T> {
    const next = shiftItem(list, ptr, steps);
    setPicked(undefined);
    if (next === list) return list;
    const label = labelOf(list.moveTo(ptr).head as T, ptr);
    setNews(labels.moved({ label, ptr: ptrAfter(ptr, steps, list.size), size: list.size }));
    onChange!(next);
    return next;
  }

  return {
    news,
    move,
    isPicked,
    putDown: () => setPicked(undefined),
    /** With no drag: a click on the head picks it up, and the next says where it goes. Says whether it took the click. */
    click(ptr: number): boolean {
      if (isPicked) move(list.ptr, shortWay(ptr - list.ptr, list.size));
      else if (ptr === list.ptr) setPicked(list);
      return isPicked || ptr === list.ptr;
    },
  };
}

export type Reorder<T> = ReturnType<typeof useReorder<T>>;
