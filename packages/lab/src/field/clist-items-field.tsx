'use client';

import { useMemo, type ReactElement, type ReactNode } from 'react';
import { readItems } from '../reader/read-items.js';
import { withDefaults } from '../reader/reading.js';
import { Chips } from './chips.js';
import { Field } from './field.js';
import { FIELD_LABELS, type CListFieldLabels } from './labels.js';

/** The props of `CListItemsField`. */
export interface CListItemsFieldProps {
  label: string;
  /** The text. `readItems` gives its list. */
  value: string;
  onChange: (text: string) => void;
  /** The name that a form submits the text by. */
  name?: string;
  placeholder?: string;
  /** A few words beside the label. */
  hint?: string;
  /** Shown in place of the reader's own problem, if it has one. */
  problem?: string;
  /** Shown in place of "Read 3 items, separated by commas." */
  children?: ReactNode;
  /** Replaces any of the built-in strings, for translation. */
  labels?: Partial<CListFieldLabels>;
}

/**
 * A field for a list. It shows the items as `readItems` reads them, with any note or problem.
 *
 * @example
 * <CListItemsField label="Players" value={text} onChange={setText} />
 */
export function CListItemsField(props: CListItemsFieldProps): ReactElement {
  const { problem, children, labels: given, ...field } = props;
  const labels = withDefaults(FIELD_LABELS, given);
  const reading = useMemo(
    () => readItems(field.value, { labels: labels.reader }),
    [field.value, labels.reader],
  );
  if ('problem' in reading) {
    return <Field {...field} labels={labels} problem={problem ?? reading.problem} />;
  }
  const status = children ?? labels.read(reading.list.size, reading.how);
  return (
    <Field {...field} labels={labels} status={status} note={reading.note} problem={problem}>
      <Chips list={reading.list} labels={labels} />
    </Field>
  );
}
