import { withOriginals } from '../built-ins.js';
import { emptyStack, lineOfThrow, noteThrow } from '../stack.js';
import { advanceTo, elapsed } from './clock.js';
import { leave, process, ticks } from './process.js';
import { takeUnhandled, watch } from './promises.js';
import { deliverInput, isEndAwaited, isLineAwaited } from './stdin.js';
import { fireTimer } from './timers.js';

/** The milliseconds that a line is taken to need for typing. Timers that are due before that fire first. */
const TYPING = 1000;

let typedAt: number | undefined;
let isAmongJobs = false;

function runTask(): boolean {
  typedAt = withOriginals(isLineAwaited) ? (typedAt ?? elapsed() + TYPING) : undefined;
  if (fireTimer(typedAt)) return true;
  if (typedAt === undefined && !withOriginals(isEndAwaited)) return false;
  advanceTo(typedAt ?? 0);
  typedAt = undefined;
  deliverInput();
  return true;
}

/**
 * Does the next thing in Node's order: ticks, the jobs of promises, and then a timer or a line of
 * input. Only the engine can run a job, so it is asked to.
 */
export function turn(hasJobs: boolean): 'job' | 'turn' | 'end' {
  emptyStack();
  isAmongJobs = hasJobs && (isAmongJobs || !ticks.length);
  if (isAmongJobs) return 'job';
  if (ticks.length) {
    watch(ticks.shift()!());
    return 'turn';
  }
  const unhandled = takeUnhandled();
  if (unhandled && !process.emit('unhandledRejection', unhandled.reason)) {
    const { reason, line } = unhandled;
    // An error knows its own line.
    if (!(reason instanceof Error)) noteThrow(reason, lineOfThrow(reason) ?? line);
    throw reason;
  }
  if (unhandled || runTask()) return 'turn';
  withOriginals(leave);
  return 'end';
}
