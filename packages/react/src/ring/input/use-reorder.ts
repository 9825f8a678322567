import type { CList } from '@clist/core';
import { useState } from 'react';
import { createSameItem } from '../../items/key.js';
import { labeller } from '../../items/label.js';
import { ptrAfter, shiftItem } from '../../items/reorder.js';
import { shortWay } from '../../numbers.js';
import type { InputContext } from './context.js';

/** The ways to move an item among the others, and what to announce. Absent if they cannot be moved. */
export function useReorder<T>({ choice, props, picture, enabled }: InputContext<T>) {
  const { list, hasChoice } = choice;
  const reorderable = enabled && !!props.reorderable;
  const [news, setNews] = useState<{ text: string; item: T; ptr: number }>();
  /** The list whose head was picked up by a click. A move of the pointer puts it down. */
  const [picked, setPicked] = useState<CList<T>>();
  const isPicked =
    reorderable && hasChoice && picked?.ptr === list.ptr && picked.size === list.size;
  if (picked && !isPicked) setPicked(undefined);
  if (!reorderable) return undefined;

  function move(ptr: number, steps: number): CList<T> {
    const next = shiftItem(list, ptr, steps);
    setPicked(undefined);
    if (next === list) return list;
    const item = list.moveTo(ptr).head as T;
    const label = labeller(props.getLabel)(item, ptr);
    const to = ptrAfter(ptr, steps, list.size);
    setNews({
      text: picture.current!.labels.moved({ label, ptr: to, size: list.size }),
      item,
      ptr: to,
    });
    choice.reorder(next);
    return next;
  }

  // A parent may take its time, or refuse.
  const hasMoved =
    news &&
    news.ptr <= list.size &&
    createSameItem(props.getKey)(list.moveTo(news.ptr).head as T, news.item);

  return {
    news: hasMoved ? news.text : '',
    move,
    isPicked,
    putDown: () => setPicked(undefined),
    /** With no drag: a click on the head picks it up, and the next says where it goes. Says whether it took the click. */
    click(ptr: number): boolean {
      if (!hasChoice) return false;
      if (isPicked) move(list.ptr, shortWay(ptr - list.ptr, list.size));
      else if (ptr === list.ptr) setPicked(list);
      return isPicked || ptr === list.ptr;
    },
  };
}

export type Reorder<T> = ReturnType<typeof useReorder<T>>;
