import type { InputProblem } from '@clist/core/lessons';
import { Chips } from '../field/chips.js';
import { Choices } from '../field/choices.js';
import { ColumnSelect } from '../field/column-select.js';
import { Field } from '../field/field.js';
import { readField, type Attempt } from './attempt.js';
import { JobColumns } from './job-columns.js';
import { JobsTable } from './jobs-table.js';
import { jobs } from './jobs.js';
import type { Kind } from './kinds.js';
import type { LessonLabels } from './labels.js';
import type { LessonName } from './names.js';

interface LessonFieldProps {
  lesson: LessonName;
  name: string;
  kind: Kind;
  text: string;
  read: Attempt['fields'][string];
  refusal?: InputProblem;
  labels: LessonLabels;
  onChange: (text: string, isWritten?: boolean) => void;
}

/** One input of a lesson: its text, what was read, and the guesses that can be changed. */
export function LessonField(props: LessonFieldProps) {
  const { lesson, name, kind, text, read, refusal, labels, onChange } = props;
  const problem = read.problem ?? (refusal && labels.refused(refusal));
  const choices = (
    <Choices
      text={text}
      guess={read.guess}
      read={(paste, column) => readField(kind, paste, labels, column).guess}
      write={kind.rewrite ?? ((items) => kind.write(items))}
      columns={(table) =>
        kind === jobs ? (
          <JobColumns {...table} labels={labels} />
        ) : (
          <ColumnSelect {...table} form="" />
        )
      }
      labels={labels}
      onChange={onChange}
    />
  );
  return (
    <div data-short={kind.short}>
      <Field
        name={name}
        form=""
        label={labels.field(name)}
        hint={labels.hint(lesson, name)}
        value={text}
        note={read.note}
        problem={problem && `${problem} ${labels.kept}`}
        choices={kind !== jobs && choices}
        labels={labels}
        onChange={onChange}
      >
        {read.list && <Chips list={read.list} labels={labels} />}
        {kind === jobs && choices}
        {kind === jobs && (
          <JobsTable
            text={text}
            rows={read.rows}
            wrong={refusal}
            labels={labels}
            onChange={onChange}
          />
        )}
      </Field>
    </div>
  );
}
