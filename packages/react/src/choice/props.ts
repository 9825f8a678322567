import type { CList } from '@clist/core';
import type { CListValue } from '../items/value.js';

/** The props by which a view is given its items, and says which one the user chose. */
export interface ChoiceProps<T, K = unknown> {
  /**
   * The list to show. With a handler the view is controlled. Without, a ring is a picture.
   */
  list?: CList<T>;
  /**
   * In place of `list`: the items, which may be missing while they load. They are followed as
   * `useCList` does.
   */
  items?: Iterable<T> | null;
  /**
   * An item's identity, and its value. By default the identity is its content, and the value is
   * the item if that is a string or a number, else its label.
   */
  getKey?: (item: T) => K;
  /**
   * With `items`: the head, by its value. `null`, or a value that no item has, is no choice.
   */
  value?: NoInfer<CListValue<T, K>> | null;
  /**
   * In place of `value`, for a view that keeps its own: the value until the user chooses another.
   */
  defaultValue?: NoInfer<CListValue<T, K>> | null;
  /**
   * With `items` and no value: where the pointer starts, from 1.
   */
  initialPtr?: number;
  /**
   * Called when the user has chosen another item, and never for a change of props.
   */
  onValueChange?: (value: NoInfer<CListValue<T, K>>, item: T) => void;
  /**
   * Called with all the items when the user has reordered them. With `value`, the order then
   * changes only when they are handed back as `items`.
   */
  onReorder?: (items: T[]) => void;
  /**
   * Called with the new list after any change by the user.
   */
  onChange?: (list: CList<T>) => void;
}

export const CHOICE_PROPS = [
  'list',
  'items',
  'value',
  'defaultValue',
  'initialPtr',
  'onValueChange',
  'onReorder',
  'onChange',
] satisfies (keyof ChoiceProps<unknown>)[];
