import type { Stop } from '@clist/lab';

/** Thrown through the program to stop it. None of its `catch` blocks can get in the way. */
export class Halt {
  readonly stop: Stop;
  constructor(stop: Stop) {
    this.stop = stop;
  }
}
