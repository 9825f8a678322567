import { CHOICE_PROPS, type ChoiceProps } from '../choice/props.js';
import type { AnyKey } from '../items/value.js';
import type { DrawingProps } from './picture/props.js';

/** The props of `Root`. `K` is the type of an item's key, and is inferred. */
export interface RootProps<T, K = AnyKey>
  extends ChoiceProps<T, K>, Omit<DrawingProps<T>, 'getKey'> {
  /**
   * Submits the head's value with the form around, follows its reset, and fires `input` and `change`.
   */
  name?: string;
  /**
   * The id of the form to belong to, in place of the one around.
   */
  form?: string;
  /**
   * Keeps the form from being submitted while there is no choice.
   */
  required?: boolean;
  /**
   * Takes no input, is no tab stop and is not submitted. So is a ring in a disabled `<fieldset>`.
   */
  disabled?: boolean;
  /**
   * Lets items be moved among the others: by a drag, by Alt with an arrow key, or by a click on
   * the head and another on its new place.
   */
  reorderable?: boolean;
}

/** The props of a `Root` that its picture does not get. */
export const ROOT_PROPS = /* @__PURE__ */ new Set<string>(
  /* @__PURE__ */ (CHOICE_PROPS as string[]).concat(
    'name',
    'form',
    'required',
    'disabled',
    'reorderable',
  ),
);
