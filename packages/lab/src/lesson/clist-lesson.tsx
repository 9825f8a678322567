'use client';

import { formatItem } from '@clist/core';
import type { Lesson, LessonItem } from '@clist/core/lessons';
import { CListPlayer } from '@clist/react';
import { forwardRef, useState, type ReactElement } from 'react';
import { useEdited } from '../field/use-echoes.js';
import type { Input } from './attempt.js';
import { FORMS, type Form } from './forms.js';
import { lessonLabels } from './labels.js';
import { LessonField } from './lesson-field.js';
import type { LessonName } from './names.js';
import type { CListLessonProps } from './props.js';
import { useLessonInput } from './use-lesson-input.js';

const LessonWithForm = /* @__PURE__ */ forwardRef<HTMLDivElement, CListLessonProps>(
  function LessonWithForm(props, ref) {
    const { name, input, onInputChange, quiz = false, onQuizChange, children, ...rest } = props;
    const { id, className, style, hidden, ...player } = rest;
    const form = FORMS[name] as Form;
    const labels = lessonLabels(props.labels);
    const typed = useLessonInput(form, input as Input, labels, onInputChange);
    const [mode, setMode] = useState({ given: quiz, predicting: !!quiz });
    if (mode.given !== quiz) setMode({ given: quiz, predicting: !!quiz });
    const [step, onStepChange] = useEdited(props.step, (to) => props.onStepChange?.(to!));
    const isControlled = props.step !== undefined && !!props.onStepChange;

    const { refusal } = typed;
    const names = Object.keys(form.fields);
    // A problem with the input as a whole stands under the first field.
    const refused = refusal && (names.includes(refusal.field) ? refusal.field : names[0]);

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
          {...(isControlled && { step, onStepChange })}
          quiz={mode.predicting && (quiz || true)}
        />
        {/* An empty `form` keeps a control out of any form that the lesson stands in. */}
        <fieldset data-part="form" form="">
          <legend>
            <bdi>{labels.form}</bdi>
          </legend>
          <div className="clist-fields">
            {names.map((key) => (
              <LessonField
                key={key}
                name={key}
                lesson={name}
                kind={form.fields[key]!}
                text={typed.texts[key]!}
                read={typed.fields[key]!}
                refusal={key === refused ? refusal : undefined}
                labels={labels}
                onChange={(text, isWritten) => typed.type(key, text, isWritten)}
              />
            ))}
          </div>
          <div data-part="actions">
            <button
              type="button"
              className="clist-button"
              data-action="random"
              dir="auto"
              onClick={typed.randomise}
            >
              {labels.random}
            </button>
            <button
              type="button"
              className="clist-button"
              data-action="restore"
              dir="auto"
              onClick={typed.restore}
            >
              {labels.restore}
            </button>
            <label>
              <input
                type="checkbox"
                form=""
                checked={mode.predicting}
                onChange={({ target }) => {
                  setMode({ given: quiz, predicting: target.checked });
                  onQuizChange?.(target.checked);
                }}
              />
              <span dir="auto">{labels.predict}</span>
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
