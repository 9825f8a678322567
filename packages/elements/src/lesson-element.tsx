import { CListLesson, type CListLessonProps } from '@clist/lab';
import { CListElement } from './element.js';
import { callback, count, flag, object, text } from './settings.js';
import type { LessonAnswer } from './types.js';

/** `<clist-lesson>` */
export class LessonElement extends CListElement {
  static override settings = {
    name: text,
    input: object('{"people": 7}'),
    step: count(0),
    quiz: flag(),
    labels: object('{"play": "Reproducir"}'),
    getLabel: callback,
  };

  protected draw() {
    const { step, ...props } = this.props() as CListLessonProps;
    return (
      <CListLesson
        // Another step to start at is another start.
        key={step}
        {...props}
        defaultStep={step}
        onAnswer={(answer) => this.emit('answer', answer satisfies LessonAnswer)}
      />
    );
  }
}
