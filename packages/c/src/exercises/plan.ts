/** What the harness tells the engine. All the cases are in one program, so that it is compiled once. */
export interface Plan {
  /** The case to run, from 0, or -1 for none. */
  index: number;
  /** The line at which the first case begins. Each is shown as if it began there. */
  firstLine: number;
  /** How many lines each case takes. */
  stride: number;
  /** The text of the file that the program includes just before that line. */
  support: string;
  /** What the learner's code must define. */
  names: string[];
  /** The functions that give true or false, even if they are declared to give an `int`. */
  truths: string[];
}

/** What each case's function is called, before its number. */
export const CASE = 'clist_case_';

export const SUPPORT = 'clist-cases.h';
