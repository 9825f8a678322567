import type { Lesson } from '@clist/core/lessons';
import { CListPlayer } from '@clist/react';
import { useId, useState } from 'react';
import { inPlainWords, type Field } from './fields.js';
import './lesson-form.css';

interface LessonFormProps<I, T> {
  make: (input: I) => Lesson<T>;
  fields: Record<keyof I & string, Field>;
}

/** A lesson with a form for its input. Input that it refuses leaves the last good lesson playing. */
export function LessonForm<I, T>({ make, fields }: LessonFormProps<I, T>) {
  const id = useId();
  const entries = Object.entries<Field>(fields);
  const build = (typed: Record<string, string>) =>
    make(Object.fromEntries(entries.map(([name, field]) => [name, field.read(typed[name]!)])) as I);

  const [texts, setTexts] = useState(
    Object.fromEntries(entries.map(([name, field]) => [name, field.initial])),
  );
  const [lesson, setLesson] = useState(() => build(texts));
  const [problem, setProblem] = useState('');
  const [quiz, setQuiz] = useState(false);

  function change(typed: Record<string, string>) {
    setTexts(typed);
    try {
      setLesson(build(typed));
      setProblem('');
    } catch (error) {
      setProblem(
        `${inPlainWords((error as Error).message)} The lesson keeps the last input that worked.`,
      );
    }
  }

  return (
    <div className="lesson-form">
      <label>
        <input type="checkbox" checked={quiz} onChange={(event) => setQuiz(event.target.checked)} />{' '}
        Predict mode
      </label>
      <CListPlayer lesson={lesson} quiz={quiz} />
      <fieldset>
        <legend>Try your own</legend>
        {entries.map(([name, field]) => (
          <div key={name} data-wide={field.initial.length > 5 || undefined}>
            <label htmlFor={id + name}>{name}</label>
            <textarea
              id={id + name}
              rows={1}
              dir="auto"
              spellCheck={false}
              autoCapitalize="off"
              aria-describedby={`${id}${name}-hint`}
              value={texts[name]}
              onChange={(event) => change({ ...texts, [name]: event.target.value })}
            />
            <small id={`${id}${name}-hint`}>{field.hint}</small>
          </div>
        ))}
        <p role="status" className="problem">
          {problem}
        </p>
      </fieldset>
    </div>
  );
}
