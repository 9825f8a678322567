/** All that a run is given besides its code. */
export interface Input {
  stdin: string;
  endOfInput: boolean;
  /** What was typed answers the run that had this seed, so the two are kept together. */
  seed: number;
}

/** What the learner has written and typed, in one language. */
export interface Program extends Input {
  code: string;
}

export const NO_INPUT: Input = { stdin: '', endOfInput: false, seed: 1 };

export const hasInput = ({ stdin, endOfInput }: Input): boolean => !!stdin || endOfInput;
