/* The worker, which runs in the sandbox. */
import { serve } from '@clist/lab/engine';
import { connect, Halt } from './devices.js';
import { mountFolders } from './folders.js';
import { startInterpreter, type Interpreter } from './interpreter.js';
import { seedWorld } from './world.js';

/** What browsers throw when their own stack is full, as a `__repr__` that goes round a ring makes it. */
const isOverflow = (error: unknown) => /call stack|too much recursion/i.test(String(error));

let interpreter: Interpreter | undefined;

serve(async (job, host) => {
  interpreter ??= await startInterpreter(host.files, job.limits.megabytes);
  connect(interpreter.fs, job, host, seedWorld(job));
  const unmount = mountFolders(interpreter.fs, job.limits.megabytes);
  try {
    interpreter.run(job);
    // It always ends by a halt, unless the program has taken away what the tracer writes to.
    return { cause: 'error', message: 'The program changed something that the lab needs.' };
  } catch (error) {
    if (error instanceof Halt) return error.stop;
    if (isOverflow(error)) return { cause: 'depth' };
    if ((error as Error | undefined)?.name === 'ExitStatus') return undefined;
    host.retire();
    return { cause: 'error', message: `The program crashed Python: ${String(error)}` };
  } finally {
    unmount();
  }
});
