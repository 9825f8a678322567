/** What a learner's program may use. */
export interface Limits {
  codeBytes: number;
  inputBytes: number;
  steps: number;
  /** Of the program's own time: not the compiler's, nor the tracer's. */
  seconds: number;
  /** Of the program's own memory. */
  megabytes: number;
  outputLines: number;
  /** Of one printed line. */
  lineLength: number;
  /** Of a string that is read from a variable or a field. */
  textLength: number;
  /** The nodes, or the slots of an array, that are drawn. */
  nodes: number;
  /** The items of a `CList` that are drawn. */
  items: number;
  /** The objects that are read at each step. */
  objects: number;
  /** The waiting calls that are read at each step. */
  calls: number;
}

export const LIMITS: Readonly<Limits> = {
  codeBytes: 100_000,
  inputBytes: 100_000,
  steps: 10_000,
  seconds: 5,
  megabytes: 64,
  outputLines: 1000,
  lineLength: 1000,
  textLength: 200,
  nodes: 48,
  items: 256,
  objects: 160,
  calls: 24,
};
