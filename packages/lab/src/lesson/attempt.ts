// From the texts of a form to a lesson, or to what is wrong with them.
import type { InputProblem, Lesson } from '@clist/core/lessons';
import { reporting } from '../reader/reading.js';
import type { Form } from './forms.js';
import type { Kind, Read } from './kinds.js';
import type { LessonLabels } from './labels.js';

export type Input = Record<string, unknown>;
export type Texts = Record<string, string>;

export interface Attempt {
  fields: Record<string, Partial<Read> & { note?: string }>;
  /** The lesson, if every field could be read and it took them. */
  lesson?: Lesson<unknown>;
  refusal?: InputProblem;
}

const eachField = <V>(form: Form, make: (name: string) => V): Record<string, V> =>
  Object.fromEntries(Object.keys(form.fields).map((name) => [name, make(name)]));

export const textsOf = (form: Form, input: Input): Texts =>
  eachField(form, (name) => form.fields[name]!.write(input[name]));

export function tryInput(form: Form, input?: Input): Omit<Attempt, 'fields'> {
  try {
    return { lesson: form.make(input) };
  } catch (error) {
    if (error instanceof Error && 'field' in error)
      return { refusal: error as Error & InputProblem };
    throw error;
  }
}

export const readField = (
  kind: Kind,
  text: string,
  labels: LessonLabels,
  column?: readonly number[],
): Attempt['fields'][string] =>
  reporting({ labels: labels.reader, column }, (report) => kind.read(text, report, labels));

export function tryTexts(form: Form, texts: Texts, labels: LessonLabels): Attempt {
  const fields = eachField(form, (name) => readField(form.fields[name]!, texts[name]!, labels));
  if (Object.values(fields).some((field) => field.problem)) return { fields };
  return {
    fields,
    ...tryInput(
      form,
      eachField(form, (name) => fields[name]!.value),
    ),
  };
}
