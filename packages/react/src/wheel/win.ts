/* The last spin's winner, and how a wheel goes on drawing one that has left its items. */
import { CList } from '@clist/core';
import { matchKeys } from '../items/key.js';
import { labeller } from '../items/label.js';
import { headValue, type ValueOptions } from '../items/value.js';
import type { CListWheelProps, Looks } from './props.js';
import { valuesOf } from './values.js';

/** A winner as it was when it won. Once it has left, the app's callbacks may no longer know it. */
export function winOf<T>(list: CList<T>, props: CListWheelProps<T>) {
  const [item, ptr] = [list.head as T, list.ptr];
  const { getLabel, getMark, getColor, getImage, getWeight, renderItem } = props;
  return {
    list,
    item,
    value: headValue(list, props),
    values: valuesOf(list, props),
    renderItem,
    said: {
      getLabel: labeller(getLabel)(item, ptr),
      getMark: getMark?.(item, ptr),
      getColor: getColor?.(item, ptr),
      getImage: getImage?.(item, ptr),
      getWeight: getWeight?.(item, ptr) ?? 1,
      isDisabled: false,
    },
  };
}

export type Win<T> = ReturnType<typeof winOf<T>>;

/** If the winner has left `list`: that list with it back as the head, after the nearest of those that were before it. */
export function withWinner<T>(list: CList<T>, win: Win<T>, options: ValueOptions<T>) {
  const { index, travel } = win.list;
  const places = matchKeys(win.values, valuesOf(list, options), index);
  if (places[index]! >= 0) return undefined;
  const at = (places.slice(0, index).findLast((place) => place >= 0) ?? -1) + 1;
  // With the old travel, the picture does not mistake the change for a turn.
  return CList.from(list.toOriginal().toSpliced(at, 0, win.item))
    .forward(travel)
    .moveTo(at + 1);
}

/** The looks for such a list. The app is asked only about its own items, by the ptrs that it knows. */
export function looksWithWinner<T>(looks: Looks<T>, win: Win<T>, held: number): Looks<T> {
  const ownPtr = (ptr: number) => ptr - +(ptr > held);
  const asked = Object.entries(win.said).map(([name, said]) => {
    const get = looks[name as keyof typeof win.said];
    return [
      name,
      get && ((item: T, ptr: number) => (ptr === held ? said : get(item, ownPtr(ptr)))),
    ];
  });
  return {
    ...(Object.fromEntries(asked) as Looks<T>),
    getKey: looks.getKey,
    renderItem:
      looks.renderItem &&
      ((item, info) =>
        info.ptr === held
          ? win.renderItem?.(item, { ...info, ptr: win.list.ptr })
          : looks.renderItem!(item, { ...info, ptr: ownPtr(info.ptr) })),
  };
}
