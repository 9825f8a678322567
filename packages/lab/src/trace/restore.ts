import { need } from './need.js';
import { createRecorder } from './read-recording.js';
import { toLesson, type SavedTrace, type RecordedTrace } from './to-lesson.js';

const WORDS = ['null', 'nothing', 'true', 'false', 'member', 'self', 'array', 'new'] as const;

function isWhole({ title, code, verdict = '', words, recording }: SavedTrace): boolean {
  if (!Array.isArray(words?.splices) || !Array.isArray(recording?.steps)) return false;
  const texts: unknown[] = [title, code, verdict, ...WORDS.map((word) => words[word])];
  return texts.concat(words.splices).every((text) => typeof text === 'string');
}

/**
 * Makes a trace again from its `saved`, with no engine. `array` draws another of its `arrays`.
 *
 * @example
 * const again = restoreTrace(JSON.parse(JSON.stringify(lesson.saved)));
 */
export function restoreTrace(saved: SavedTrace, { array }: { array?: string } = {}): RecordedTrace {
  need(saved?.v === 1 && isWhole(saved), 'saved', 'a saved trace of version 1', saved);
  const { recording, record } = createRecorder();
  record(saved.recording);
  return toLesson({ ...saved, recording }, array);
}
