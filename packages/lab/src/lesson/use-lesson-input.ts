import type { InputProblem, Lesson } from '@clist/core/lessons';
import { useState } from 'react';
import { useEchoes } from '../field/use-echoes.js';
import { textsOf, tryInput, tryTexts, type Attempt, type Input, type Texts } from './attempt.js';
import type { Form } from './forms.js';
import type { LessonLabels } from './labels.js';

interface State {
  texts: Texts;
  fields: Attempt['fields'];
  /** The last lesson whose input worked. */
  lesson: Lesson<unknown>;
  refusal?: InputProblem;
}

const keyOf = (input: unknown) => JSON.stringify(input);

/** Input that the lesson refuses stands in the fields with its problem, and the default lesson plays. */
function opening(form: Form, input: Input | undefined, labels: LessonLabels): State {
  const { lesson = form.make(), refusal } = tryInput(form, input);
  const texts = textsOf(form, { ...(lesson.input as Input), ...(refusal && input) });
  const { fields } = tryTexts(form, texts, labels);
  // Nothing had to be chosen, as these texts were written from values.
  for (const field of Object.values(fields)) {
    delete field.note;
    delete field.guess;
  }
  return { texts, fields, lesson, refusal };
}

/** What is typed in a lesson's form, and the lesson that it makes. It follows `input` when that changes. */
export function useLessonInput(
  form: Form,
  input: Input | undefined,
  labels: LessonLabels,
  onInputChange?: (input: Input) => void,
) {
  const [state, setState] = useState(() => opening(form, input, labels));
  const [start, setStart] = useState(input);
  // A page may hand back what `onInputChange` gave it, and that must not rewrite what is being typed.
  const { isNews, sent } = useEchoes(keyOf(input));
  if (isNews && keyOf(input) !== keyOf(state.lesson.input)) {
    setStart(input);
    setState(opening(form, input, labels));
  }

  function show(next: State) {
    const isNew = keyOf(next.lesson.input) !== keyOf(state.lesson.input);
    setState(isNew ? next : { ...next, lesson: state.lesson });
    if (!isNew || !onInputChange) return;
    sent(keyOf(next.lesson.input));
    onInputChange(next.lesson.input as Input);
  }
  return {
    ...state,
    /** Text that the form has written itself leaves nothing to guess. */
    type: (name: string, text: string, isWritten = false) => {
      const texts = { ...state.texts, [name]: text };
      const attempt = tryTexts(form, texts, labels);
      const fields = { ...state.fields, [name]: attempt.fields[name]! };
      if (isWritten) fields[name] = { ...fields[name], note: undefined, guess: undefined };
      show({ texts, lesson: state.lesson, ...attempt, fields });
    },
    randomise: () => show(opening(form, form.random(), labels)),
    restore: () => show(opening(form, start, labels)),
  };
}
