import type { Language } from '../trace/language.js';
import { harness } from './harness.js';
import { run } from './run.js';

/** JavaScript and TypeScript, on QuickJS. It is the lab's default language. */
export const javascript: Language = {
  name: 'javascript',
  title: 'JavaScript',
  words: {
    null: 'null',
    nothing: 'undefined',
    true: 'true',
    false: 'false',
    member: '.',
    self: 'this',
    array: 'array',
    new: 'new ',
    splices: ['splice'],
  },
  run,
  editor: async () =>
    (await import('@codemirror/lang-javascript')).javascript({ typescript: true }),
  harness,
};
