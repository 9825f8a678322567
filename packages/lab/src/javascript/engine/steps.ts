import type { Caller, RecordedStep } from '../../trace/recording.js';
import type { RawStep } from '../protocol.js';

/** Reads the sandbox's steps. One that the program has spoilt comes out as it is, and the lab refuses it. */
export function createStepReader() {
  const known = new Map<number, Caller>();
  function whole(caller: Caller | number) {
    if (typeof caller === 'number') return known.get(caller)!;
    known.set(caller.frame, caller);
    return caller;
  }
  return (text: string, printed: number): RecordedStep => {
    try {
      const { callers, ...step } = JSON.parse(text) as RawStep;
      return { ...step, ...(callers && { callers: callers.map(whole) }), printed };
    } catch {
      return text as never;
    }
  };
}
