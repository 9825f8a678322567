/** A value that JSON can hold. */
export type Plain = string | number | boolean | null | readonly Plain[];

/** An argument: a value, or a ring of nodes `{ value, next }`. An empty ring is `null`. */
export type Argument = Plain | { ring: readonly (string | number)[] };

/** What a call must give. */
export type Expected =
  /** That value. With none, `undefined`. */
  | { value?: Plain }
  /** Anything but that value. */
  | { not: Plain }
  /**
   * A closed ring of those values, from the node returned. `from` also says which of the given
   * ring's own nodes they must be, counted from 1.
   */
  | { ring: readonly (string | number)[]; from?: readonly number[] };

/** A call of a method of the class. */
export interface MethodCall {
  method: string;
  args?: readonly Plain[];
  expect: Expected;
  /** Why that is right, to follow "as": "the queue is full". */
  because?: string;
}

/** One trial: a call of the function, or a new instance of the class and some `calls` on it. */
export interface Case {
  args: readonly Argument[];
  expect?: Expected;
  /** Whether the ring that was given must be left as it was. */
  keepsRing?: boolean;
  /** For code that must reuse its slots: no array may grow past this length, or shrink. */
  slots?: number;
  calls?: readonly MethodCall[];
}

/** An exercise is plain data. */
export interface Exercise {
  title: string;
  /** What to write, in a sentence or two. */
  task: string;
  /** The code that the editor starts with. */
  starter: string;
  /** The same for other languages, by name: `python`, `c`, `cpp`. With none, a language writes its own. */
  starters?: Readonly<Record<string, string>>;
  /** The name of the function or class that the learner writes. */
  name: string;
  /** They are tried in order, so the smallest go first. */
  cases: readonly Case[];
}
