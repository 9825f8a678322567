import * as lessons from '@clist/core/lessons';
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
    quiz: (given: unknown, name: string) => (given === 'head' ? given : flag()(given, name)),
    labels: object('{"play": "Reproducir"}'),
    getLabel: callback,
  };

  #starts = 0;

  override give(attribute: string, value: unknown) {
    if (attribute === 'step') this.#starts++;
    super.give(attribute, value);
  }

  protected draw() {
    const { step, ...props } = this.props() as CListLessonProps;
    // The form would blame the learner for the page's own mistake, and play another lesson meanwhile.
    const make = Reflect.get(lessons, props.name) as ((input: unknown) => unknown) | undefined;
    if (props.input) make?.(props.input);
    return (
      <CListLesson
        // Each step that the page gives is a new start.
        key={this.#starts}
        {...props}
        defaultStep={step}
        onAnswer={(answer) => this.emit('answer', answer satisfies LessonAnswer)}
      />
    );
  }
}
