'use client';

import { formatItem } from '@clist/core';
import type { Lesson, LessonItem } from '@clist/core/lessons';
import { CListPlayer } from '@clist/react';
import { forwardRef, useState, type ReactElement } from 'react';
import { Chips } from '../field/chips.js';
import { Field } from '../field/field.js';
import { withDefaults } from '../reader/reading.js';
import type { Input } from './attempt.js';
import { FORMS, type Form, type LessonName } from './forms.js';
import { JobsTable } from './jobs-table.js';
import { jobs } from './jobs.js';
import { LESSON_LABELS } from './labels.js';
import type { CListLessonProps } from './props.js';
import { useLessonInput } from './use-lesson-input.js';

const LessonWithForm = /* @__PURE__ */ forwardRef<HTMLDivElement, CListLessonProps>(
  function LessonWithForm(props, ref) {
    const { name, input, onInputChange, quiz = false, onQuizChange, children, ...rest } = props;
    const { id, className, style, hidden, ...player } = rest;
    const form = FORMS[name] as Form;
    const labels = withDefaults(LESSON_LABELS, props.labels);
    const typed = useLessonInput(form, input as Input, labels, onInputChange);
    const [mode, setMode] = useState({ given: quiz, predicting: quiz });
    if (mode.given !== quiz) setMode({ given: quiz, predicting: quiz });

    const { refusal } = typed;
    const names = Object.keys(form.fields);
    // A problem with the input as a whole stands under the first field.
    const refused = refusal && (names.includes(refusal.field) ? refusal.field : names[0]);

    function field(key: string) {
      const { list, rows, note, problem: unread } = typed.fields[key]!;
      const problem = unread ?? (key === refused ? labels.refused(refusal!) : undefined);
      const text = typed.texts[key]!;
      const onChange = (next: string) => typed.type(key, next);
      return (
        <div key={key} data-short={form.fields[key]!.short}>
          <Field
            name={key}
            label={labels.field(key)}
            hint={labels.hint(name, key)}
            value={text}
            note={note}
            problem={problem && `${problem} ${labels.kept}`}
            labels={labels}
            onChange={onChange}
          >
            {list && <Chips list={list} labels={labels} />}
            {form.fields[key] === jobs && (
              <JobsTable
                text={text}
                rows={rows}
                wrong={refusal}
                labels={labels}
                onChange={onChange}
              />
            )}
          </Field>
        </div>
      );
    }

    return (
      <div
        ref={ref}
        id={id}
        className={className ? `clist-lesson ${className}` : 'clist-lesson'}
        style={style}
        hidden={hidden}
        data-lesson={name}
      >
        <CListPlayer
          {...player}
          lesson={typed.lesson as Lesson<LessonItem>}
          quiz={mode.predicting}
        />
        <fieldset data-part="form">
          <legend>{labels.form}</legend>
          <div className="clist-fields">{names.map(field)}</div>
          <div data-part="actions">
            <button
              type="button"
              className="clist-button"
              data-action="random"
              onClick={typed.randomise}
            >
              {labels.random}
            </button>
            <button
              type="button"
              className="clist-button"
              data-action="restore"
              onClick={typed.restore}
            >
              {labels.restore}
            </button>
            <label>
              <input
                type="checkbox"
                checked={mode.predicting}
                onChange={({ target }) => {
                  setMode({ given: quiz, predicting: target.checked });
                  onQuizChange?.(target.checked);
                }}
              />
              <span>{labels.predict}</span>
            </label>
            {children != null && <div>{children}</div>}
          </div>
        </fieldset>
      </div>
    );
  },
);

/**
 * A built-in lesson, with a form for trying it on other input. Input that the lesson refuses leaves
 * the last good one playing.
 *
 * @example
 * <CListLesson name="josephus" input={{ people: 7 }} quiz />
 */
export const CListLesson = /* @__PURE__ */ forwardRef<HTMLDivElement, CListLessonProps>(
  function CListLesson(props, ref) {
    if (!Object.hasOwn(FORMS, props.name)) {
      const names = Object.keys(FORMS).join(', ');
      throw new RangeError(
        `CListLesson: expected name to be one of ${names}, got ${formatItem(props.name)}`,
      );
    }
    return <LessonWithForm key={props.name} {...props} ref={ref} />;
  },
) as <N extends LessonName>(props: CListLessonProps<N>) => ReactElement;
