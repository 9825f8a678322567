// An engine whose programs have all of JavaScript. The job's code names one.
import { serve } from '@clist/lab/engine';
import { probe } from './sandbox-probes.ts';

serve(async ({ code, stdin }, { begin, record }) => {
  record({ terminal: [{ text: `${origin} ` }] });
  if (code === 'probe') record({ terminal: [{ text: (await probe(stdin)).join() }] });
  begin();
  if (code === 'spin') for (;;);
  if (code === 'flood') for (;;) record({ terminal: [{ text: 'x'.repeat(1e6) }] });
  if (code === 'nonsense') record({ steps: [{ site: '<img>' }] });
});
