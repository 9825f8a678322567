import { formatItem } from '@clist/core';
import { LIMITS } from './limits.js';
import { readRecording } from './read-recording.js';
import type { Job, Recording } from './recording.js';
import { run } from './run.js';
import { toLesson, type Trace } from './to-lesson.js';

/** Runs the learner's `code`, with what follows it in the job, unless it is too long. */
export async function record(code: string, job: Job = { code }): Promise<Recording> {
  if (typeof code !== 'string') {
    throw new TypeError(`@clist/lab: expected code to be a string, got ${formatItem(code)}`);
  }
  if (new TextEncoder().encode(code).length <= LIMITS.codeBytes) return run(job);
  const message = `The code is longer than the limit of ${LIMITS.codeBytes / 1000} kB.`;
  return readRecording({
    sites: [],
    steps: [],
    output: [],
    stop: { cause: 'syntax', message, line: 1 },
  });
}

/**
 * Runs JavaScript or TypeScript in a sandbox, and gives a lesson with a step for each statement. A
 * program that fails still gives one, with `error`. It rejects only if the sandbox cannot start.
 *
 * @example
 * const lesson = await trace('const node = { value: 1 }; node.next = node;');
 */
export async function trace(code: string): Promise<Trace> {
  return toLesson(code, await record(code), 'Your program');
}
