/* What a run leaves behind. All of it is plain data. */

/** A value: itself if JSON can hold it, an object by its id, or anything else as text. */
export type Value = string | number | boolean | null | { id: number } | { text: string };

export type Field = [name: string, value: Value];

/** An object as it was at one step. */
export type Shape =
  | { kind: 'object'; name: string; fields: Field[] }
  | { kind: 'array'; length: number; fields: Field[] }
  | { kind: 'list'; size: number; ptr: number; travel: number; items: (string | number)[] };

/** A place in the code at which a step is recorded. */
export interface Site {
  kind: 'statement' | 'test' | 'loop' | 'turn' | 'switch' | 'call' | 'return' | 'throw' | 'jump';
  line: number;
  /** The code of the statement or the condition, or the function's name if it has one. */
  text: string;
  /** What the statement assigns to, as it is written. */
  target?: string;
  /** The variables in scope, the innermost first. `id` tells those of one name apart. */
  variables: { name: string; id: number; local: boolean }[];
  /** Whether any object could have changed. */
  mutates: boolean;
}

export interface RecordedStep {
  site: number;
  /** The call in which it ran. The top level is 0. */
  frame: number;
  /** As the site's variables. One that has no value yet is an empty array. */
  values: (Value | [])[];
  /** The objects that the callers hold. */
  roots: number[];
  /** That of a condition or a `return`. */
  result?: Value;
  /** The objects that are new or have changed. */
  shapes: [id: number, shape: Shape][];
  /** The arrays that were first indexed with a name, and that name. */
  indexed: [id: number, name: string][];
  /** How many lines have been printed so far. */
  printed: number;
}

export type Stop =
  | { cause: 'syntax' | 'error'; message: string; line?: number }
  | { cause: 'steps' | 'time' | 'memory' | 'depth' };

export interface Recording {
  sites: Site[];
  steps: RecordedStep[];
  output: string[];
  /** Whether more was printed than was kept. */
  outputCut: boolean;
  /** Absent if the program ended by itself. */
  stop?: Stop;
}

/** What the engine is asked to run. */
export interface Job {
  code: string;
  /** The line at which an exercise's case begins. Steps are kept only from there on, and statements there give their results. */
  caseLine?: number;
}

/** The name by which traced code reaches the tracer. */
export const TRACER = '__clist$';
