import { javascript, trace } from '@clist/lab';
import { createSandbox } from '@clist/lab/engine';
import { run } from './languages-page.ts';
import { probe } from './sandbox-probes.ts';
// oxlint-disable-next-line import/default -- The build makes this export.
import worker from './sandbox-worker.ts?bundled';

const sandbox = createSandbox({
  name: 'The probe',
  worker: async () => worker,
  frame: () => new URL('../../packages/python/engine/frame.html', import.meta.url),
});
const language = { ...javascript, run: (job, host) => sandbox.run(job, host, () => ({})) };

async function inSandbox(code, stdin) {
  const { output, error } = await trace(code, { language, stdin });
  return { said: output[0].slice(0, 200), error: error?.message ?? null };
}

await caches.open('page');
Object.assign(window, { probe, inSandbox, run });
