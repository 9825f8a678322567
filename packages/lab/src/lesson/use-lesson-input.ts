import type { InputProblem, Lesson } from '@clist/core/lessons';
import { useState } from 'react';
import { textsOf, tryInput, tryTexts, type Attempt, type Input, type Texts } from './attempt.js';
import type { Form } from './forms.js';
import type { CListLessonLabels } from './labels.js';

interface State {
  texts: Texts;
  fields: Attempt['fields'];
  /** The last lesson whose input worked. */
  lesson: Lesson<unknown>;
  refusal?: InputProblem;
}

const keyOf = (input: unknown) => JSON.stringify(input);

/** Input that the lesson refuses stands in the fields with its problem, and the default lesson plays. */
function opening(form: Form, input: Input | undefined, labels: CListLessonLabels): State {
  const { lesson = form.make(), refusal } = tryInput(form, input);
  const texts = textsOf(form, { ...(lesson.input as Input), ...(refusal && input) });
  const { fields } = tryTexts(form, texts, labels);
  // Nothing had to be chosen, as these texts were written from values.
  for (const field of Object.values(fields)) delete field.note;
  return { texts, fields, lesson, refusal };
}

/** What is typed in a lesson's form, and the lesson that it makes. It follows `input` when that changes. */
export function useLessonInput(
  form: Form,
  input: Input | undefined,
  labels: CListLessonLabels,
  onInputChange?: (input: Input) => void,
) {
  const [state, setState] = useState(() => opening(form, input, labels));
  const [given, setGiven] = useState({ key: keyOf(input), start: input });
  if (keyOf(input) !== given.key) {
    // A page may hand back what `onInputChange` gave it, and that must not rewrite what is being typed.
    const isEcho = keyOf(input) === keyOf(state.lesson.input);
    setGiven({ key: keyOf(input), start: isEcho ? given.start : input });
    if (!isEcho) setState(opening(form, input, labels));
  }

  function show(next: State) {
    const isNew = keyOf(next.lesson.input) !== keyOf(state.lesson.input);
    setState(isNew ? next : { ...next, lesson: state.lesson });
    if (isNew) onInputChange?.(next.lesson.input as Input);
  }
  return {
    ...state,
    type: (name: string, text: string) => {
      const texts = { ...state.texts, [name]: text };
      show({ texts, lesson: state.lesson, ...tryTexts(form, texts, labels) });
    },
    randomise: () => show(opening(form, form.random(), labels)),
    restore: () => show(opening(form, given.start, labels)),
  };
}
