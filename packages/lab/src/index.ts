export { CListItemsField } from './field/clist-items-field.js';
export type { CListItemsFieldProps } from './field/clist-items-field.js';
export type { CListFieldLabels } from './field/labels.js';
export { CListLesson } from './lesson/clist-lesson.js';
export type { LessonInputs, LessonName } from './lesson/names.js';
export type { CListLessonLabels } from './lesson/labels.js';
export type { CListLessonProps } from './lesson/props.js';
export type { ReaderLabels } from './reader/labels.js';
export { readItems } from './reader/read-items.js';
export type { Reading } from './reader/reading.js';
export { writeItems } from './reader/write-items.js';
export { exercises } from './exercises/built-in.js';
export { check, exerciseIn, type CheckOptions, type CheckResult } from './exercises/check.js';
export type {
  Argument,
  Case,
  Exercise,
  Expected,
  MethodCall,
  Plain,
} from './exercises/exercise.js';
export type { TraceError } from './trace/explain-stop.js';
export { javascript } from './javascript/index.js';
export type {
  CaseProgram,
  Harness,
  Job,
  Language,
  Progress,
  RunHost,
  Words,
} from './trace/language.js';
export type { Limits } from './trace/limits.js';
export type {
  Caller,
  Field,
  Lifetime,
  MemoryFault,
  RecordedStep,
  Recording,
  Shape,
  Site,
  Stop,
  TerminalText,
  Value,
} from './trace/recording.js';
export { restoreTrace } from './trace/restore.js';
export type { RecordedTrace, SavedTrace, Trace } from './trace/to-lesson.js';
export { trace, type TraceOptions } from './trace/trace.js';
export { CListLab } from './lab/clist-lab.js';
export type { CListLabLabels } from './lab/labels.js';
export type { CListLabProps } from './lab/props.js';
export { lessonProgram } from './lab/lesson-program.js';
