import { TRACER, type Settings, type Ways } from '../protocol.js';

/** The engine leaves this for the sandbox, which takes it before the program starts. */
export const host = Reflect.get(globalThis, TRACER) as Settings & Ways;

export function halt(...why: Parameters<Ways['halt']>): never {
  host.halt(...why);
  // The engine's interrupt ends this, and no `catch` or `finally` can get in its way.
  for (;;);
}
