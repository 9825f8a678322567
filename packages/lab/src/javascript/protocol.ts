/* What the engine and the code in its sandbox tell each other. */
import type { Caller, RecordedStep, Site } from '../trace/recording.js';

/** The name by which traced code reaches the tracer. */
export const TRACER = '__clist$';

/** A point in the code at which the tracer is called: a step's, or one before a call is made. */
export interface Place {
  line: number;
  variables: Site['variables'];
  /** Its index among the sites, if a step is recorded there. */
  site?: number;
  /** Whether any object could have changed. */
  mutates?: boolean;
  /** Whether it throws a value that is made there. */
  throws?: boolean;
  /** At the start of a function. */
  entry?: {
    name: string;
    /** The variables that functions within it use. The place's own reader cannot see them all yet. */
    captured: Site['variables'];
    /** Whether its variables, or those around it, can change while it waits. */
    shares: boolean;
  };
}

/** What JavaScript's harness adds to a job. */
export interface Extra {
  isExercise?: boolean;
}

export interface Settings extends Extra {
  places: Place[];
  hasCase: boolean;
  seed: number;
  /** The clock at the start. */
  began: number;
  /** Whether the program calls `document.write`. If not, there is no `document`. */
  writesToPage: boolean;
  /** Whether it seems to put methods of its own in place of built-in ones. */
  mayPatch: boolean;
}

/** A step as the sandbox writes it. A caller that has not changed is only its frame's number. */
export type RawStep = Omit<RecordedStep, 'callers' | 'printed'> & { callers?: (Caller | number)[] };

/** The sandbox's only ways out. */
export interface Ways {
  /** Takes a step as JSON, and the milliseconds that it took to make. */
  record: (step: string, spent: number) => void;
  /** Ends the run, at the engine's next interrupt. */
  halt: (cause: 'steps' | 'input' | 'exit', line?: number) => void;
  /** Says whether there is room for more. */
  write: (text: string, kind: 'text' | 'entry' | 'prompt') => boolean;
  /** The next line with its line end, `null` at the end of the input, or nothing if it is yet to be typed. */
  read: () => string | null | undefined;
  stateOf: (promise: Promise<unknown>) => ['pending' | 'fulfilled' | 'rejected', unknown];
}
