import type { Job } from '../trace/language.js';
import type { Recording } from '../trace/recording.js';

/** What the page sends the worker: the pieces of any files that it lacks, and then a job. */
export type ToWorker = { file: string; piece: Uint8Array<ArrayBuffer> } | { job: Job };

/** What the worker answers, as JSON. */
export interface FromWorker {
  part?: Partial<Recording>;
  /** The milliseconds that the program has left, once it has begun. */
  left?: number;
  /** The job is over, and the worker is to be kept for the next, or not. */
  done?: 'keep' | 'retire';
  /** Why the engine itself failed. */
  failure?: string;
}
