import type { Plan } from './exercises/plan.js';

export type Dialect = 'c' | 'cpp';

/** What the page tells the worker, as a job's `extra`. */
export interface Request {
  dialect: Dialect;
  plan?: Plan;
}
