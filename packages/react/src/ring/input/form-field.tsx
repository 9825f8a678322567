import type { CList } from '@clist/core';
import { useEffect, useRef, useState } from 'react';
import { useLatest } from '../../hooks/use-latest.js';
import type { LabelOf } from '../../items/label.js';
import type { KeyOf } from '../../items/match.js';
import { rewind } from '../../items/rewind.js';
import { clamp } from '../../numbers.js';

interface FormFieldProps<T> {
  name: string;
  list: CList<T>;
  disabled: boolean;
  /** Where a reset leads. By default, to the first head that the ring had. */
  initialPtr?: number;
  getKey?: KeyOf<T>;
  labelOf: LabelOf<T>;
  onChange?: (list: CList<T>) => void;
}

/** Carries the head into the form around the ring, and follows that form's reset. */
export function FormField<T>(props: FormFieldProps<T>) {
  const { name, list, disabled, initialPtr, getKey, labelOf, onChange } = props;
  const input = useRef<HTMLInputElement>(null);
  const [first, setFirst] = useState(list);
  if (!first.size && list.size) setFirst(list);

  const reset = useLatest(() => {
    if (!list.size) return;
    const ptr = clamp(initialPtr ?? rewind(list, first, getKey).ptr, 1, list.size);
    if (ptr !== list.ptr) onChange?.(list.moveTo(ptr));
  });
  useEffect(() => {
    const field = input.current!;
    // Up here, the form's own handlers have had their chance to prevent it.
    const page = field.getRootNode();
    const onReset = (event: Event) =>
      event.target === field.form && !event.defaultPrevented && reset.current();
    page.addEventListener('reset', onReset);
    return () => page.removeEventListener('reset', onReset);
  }, [reset]);

  const head = list.head as T;
  const value = !list.size ? '' : getKey ? String(getKey(head)) : labelOf(head, list.ptr);
  return (
    <foreignObject width={0} height={0} aria-hidden>
      <input ref={input} type="hidden" name={name} value={value} disabled={disabled} />
    </foreignObject>
  );
}
