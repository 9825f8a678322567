/** What a learner's program may use. */
export const LIMITS = {
  codeBytes: 100_000,
  steps: 10_000,
  seconds: 5,
  megabytes: 64,
  outputLines: 1000,
  /** Of one printed line. */
  lineLength: 1000,
  /** Of a string that is read from a variable or a field. */
  textLength: 200,
  /** The nodes, or the slots of an array, that are drawn. */
  nodes: 48,
  /** The items of a `CList` that are drawn. */
  items: 256,
  /** The objects that are read at each step. */
  objects: 160,
} as const;
