import { formatItem, type CList } from '@clist/core';
import { useEffect, useRef, useState, type FocusEvent } from 'react';
import type { Choice } from '../../choice/use-choice.js';
import { useLatest } from '../../hooks/use-latest.js';
import { labeller } from '../../items/label.js';
import { headValue } from '../../items/value.js';
import type { RootProps } from '../root-props.js';
import { afterReset } from './after-reset.js';

/** A record has no text of its own, and all would be `[object Object]`. */
const asText = (value: unknown) =>
  value?.constructor === Object ? formatItem(value) : String(value);

/** What a form gets for a list's head. An app that speaks only in lists, with no keys, gets the label. */
const submitted = <T,>(list: CList<T>, { byValue }: Choice<T>, ring: RootProps<T>) =>
  byValue || ring.getKey
    ? asText(headValue(list, ring))
    : labeller(ring.getLabel)(list.head as T, list.ptr);

/** Notes what the user chooses, so that a form's field can tell that from a change of props. */
export function useUsersChoices<T>(choice: Choice<T>, ring: RootProps<T>) {
  const [chosen] = useState(() => new Set<string | undefined>());
  function choose(next: CList<T>) {
    const isNews = !choice.hasChoice || next.ptr !== choice.list.ptr;
    if (ring.name && isNews) chosen.add(submitted(next, choice, ring));
    choice.choose(next);
  }
  /** Asked once of each new value. One that the user did not choose overtakes those that they did. */
  const isUsers = (text: string | undefined) => chosen.delete(text) || (chosen.clear(), false);
  return { choice: { ...choice, choose }, isUsers };
}

interface FormFieldProps<T> {
  ring: RootProps<T>;
  choice: Choice<T>;
  disabled: boolean;
  isUsers: (text: string | undefined) => boolean;
}

/** The browser gives the focus to the first field that is not valid, and there the user needs the ring. */
const focusRing = ({ currentTarget }: FocusEvent) => currentTarget.closest('svg')!.focus();

/**
 * Carries the head into a form, as a `<select>` of that one option. The browser then does the
 * validation, and React takes its `change` for that of any field.
 */
export function FormField<T>({ ring, choice, disabled, isUsers }: FormFieldProps<T>) {
  const { name, form, required } = ring;
  const select = useRef<HTMLSelectElement>(null);
  const none = choice.byValue ? undefined : '';
  const text = choice.hasChoice ? submitted(choice.list, choice, ring) : none;
  const latest = useLatest({ reset: choice.reset, isUsers });

  useEffect(() => afterReset(select.current!, () => latest.current.reset()), [latest]);
  // Only now does the form hold the value, and if the parent refuses it, never.
  useEffect(() => {
    if (!latest.current.isUsers(text)) return;
    const field = select.current!;
    field.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    field.dispatchEvent(new Event('change', { bubbles: true }));
  }, [text, latest]);

  return (
    // The browser shows its message only beside a field that has a box.
    <foreignObject width={required ? 1 : 0} height={required ? 1 : 0} opacity={0} aria-hidden>
      <select
        ref={select}
        name={name}
        form={form}
        required={required}
        disabled={disabled}
        hidden={!required}
        tabIndex={-1}
        autoComplete="off"
        onFocus={focusRing}
      >
        {text !== undefined && <option value={text} />}
      </select>
    </foreignObject>
  );
}
