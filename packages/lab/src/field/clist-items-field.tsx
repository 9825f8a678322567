'use client';

import { useMemo, type ReactElement, type ReactNode } from 'react';
import { readList } from '../reader/read-items.js';
import { reporting } from '../reader/reading.js';
import { writeItems } from '../reader/write-items.js';
import { Chips } from './chips.js';
import { Choices } from './choices.js';
import { ColumnSelect } from './column-select.js';
import { Field } from './field.js';
import { fieldLabels, type CListFieldLabels } from './labels.js';
import { useEdited } from './use-echoes.js';

const read = (text: string, labels: CListFieldLabels['reader'], column?: readonly number[]) =>
  reporting({ labels, column }, (report) => readList(text, report));

/** The props of `CListItemsField`. */
export interface CListItemsFieldProps {
  label: string;
  /** The text. `readItems` gives its list. */
  value: string;
  /** Gets each edit, and the rewritten text when a column is chosen or a line is kept. */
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
 * A field for a list. It shows the items as `readItems` reads them, with any note or problem,
 * and lets a click change the column that was read, or keep a line that was left out.
 *
 * @example
 * <CListItemsField label="Players" value={text} onChange={setText} />
 */
export function CListItemsField(props: CListItemsFieldProps): ReactElement {
  const { problem, children, labels: given, value: controlled, onChange: tell, ...rest } = props;
  const labels = fieldLabels(given);
  const [value, onChange] = useEdited(controlled, tell);
  const reading = useMemo(() => read(value, labels.reader), [value, labels.reader]);
  const guess = 'list' in reading ? reading : undefined;
  return (
    <Field
      {...rest}
      value={value}
      status={guess && (children ?? labels.read(guess.list.size, guess.how))}
      note={guess?.note}
      problem={problem ?? ('problem' in reading ? reading.problem : undefined)}
      choices={
        <Choices
          text={value}
          guess={guess}
          read={(paste, column) => {
            const again = read(paste, labels.reader, column);
            return 'list' in again ? again : undefined;
          }}
          write={writeItems}
          columns={(table) => <ColumnSelect {...table} />}
          labels={labels}
          onChange={onChange}
        />
      }
      labels={labels}
      onChange={onChange}
    >
      {guess && <Chips list={guess.list} labels={labels} />}
    </Field>
  );
}
