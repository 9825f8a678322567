import type { Case, Exercise } from '../exercises/exercise.js';
import type { Limits } from './limits.js';
import type { Recording } from './recording.js';

/** What an engine is asked to run. It is plain data, which can be posted to a worker. */
export interface Job {
  code: string;
  /** All the input so far. A last line with no line end is a whole line. */
  stdin: string;
  /** Whether a read past `stdin` meets the end of the file. If not, it stops the run with `{ cause: 'input' }`. */
  endOfInput: boolean;
  /** Seeds all randomness. The same job must give the same run, as each new line of input runs it again. */
  seed: number;
  /** What the program's clock reads at its start, in milliseconds since 1970. */
  now: number;
  /** The engine stops a program at `steps`, `seconds` and `megabytes`. The lab cuts output that is too long. */
  limits: Limits;
  /** The line at which an exercise's case begins. Steps are kept, and counted, only once that line is reached. */
  caseLine?: number;
  /** Whatever the language's harness has to tell its engine. */
  extra?: unknown;
}

/** How much of an engine has been downloaded, in bytes. */
export interface Progress {
  loaded: number;
  total: number;
}

/** What an engine reports to. */
export interface RunHost {
  /**
   * Adds to the recording: `sites`, `steps` and `terminal` are appended, and the first `stop` holds.
   * Call it as often as you like, so that the steps so far outlive a worker that has to be ended. A
   * step's site must come before it, or with it. All of it is checked, so a worker's messages can be passed straight on.
   */
  record: (part: Partial<Recording>) => void;
  /** To be called only while the engine is being downloaded. */
  progress: (progress: Progress) => void;
  /** Aborted when nobody wants the run any more. The engine may then end it, and resolve. */
  signal?: AbortSignal;
}

/** How a language says things, for captions and verdicts. */
export interface Words {
  /** `null`, `None`, `NULL`. */
  null: string;
  /** What a function with no result gives: `undefined`, `None`, `nothing`. If it is the same as `null`, so are the values. */
  nothing: string;
  true: string;
  false: string;
  /** Between a node and its field: `.` or `->`. */
  member: string;
  /** The variable that holds a method's own object: `this`, `self`. */
  self: string;
  /** What a sequence is called: `array`, `list`. */
  array: string;
  /** What comes before a class's name to make one: `'new '`, or `''`. */
  new: string;
  /** The methods that put in or take out at the index that is their first argument: `splice`, or `insert` and `pop`. */
  splices: readonly string[];
}

/**
 * The learner's code with one case after it. The judge reads the first `statement` step on each of
 * the lines named here, so each holds one statement. No step may come from building the rings.
 */
export interface CaseProgram extends Pick<Job, 'code' | 'extra'> {
  /** The listing that the learner sees, if it is not `code`. Steps' lines are lines of this. */
  shown?: string;
  /** The first line after the learner's own, which keep their numbers. */
  caseLine: number;
  /** The line after which the variable `head` holds the case's first ring, if it has one. */
  ringLine?: number;
  /** For a case with `calls`: the line that makes the instance. */
  instanceLine?: number;
  /**
   * The line of the function's call, or one for each of `calls`. What it gave is that step's
   * `result`, or else the variable `result`. A ring's nodes have the fields `value` and `next`.
   */
  callLines: readonly number[];
}

/** Turns exercises, which are in no language, into code. */
export interface Harness {
  /**
   * The exercise as it is set in this language: with a `starter`, and any change to its `name`,
   * `task` or `cases`, such as -1 where C cannot give nothing. The other two methods are given what
   * this returns. A teacher's `starters` win over it. Throws a `TypeError` if the language cannot set it.
   */
  adapt(exercise: Exercise): Exercise;
  /** The learner's code with no case, but with what an exercise supplies. It is run first, to find its own errors. */
  alone(exercise: Exercise, code: string): Pick<Job, 'code' | 'extra'>;
  /** The learner's code with `trial`, which is one of `exercise.cases`. */
  withCase(exercise: Exercise, trial: Case, code: string): CaseProgram;
}

/** All that the lab needs to know of a language. It should be small: the engine and the editor's mode load on demand. */
export interface Language {
  /** Its key in links, drafts and `starters`: `javascript`, `python`, `c`, `cpp`. */
  name: string;
  /** For people: `C++`. */
  title: string;
  words: Words;
  /**
   * Runs a job, and resolves when all of it has been given to `host.record`, however the program
   * ended. It may be called again before then. It rejects only if the engine cannot be loaded or
   * started, with a message that says what to do, and the next call tries again.
   */
  run(job: Job, host: RunHost): Promise<void>;
  /** Loads the editor's mode: a CodeMirror 6 extension. */
  editor(): Promise<object>;
  harness: Harness;
}
