import { javascript, type Language } from '@clist/lab';

const cpp = async () => (await import('@codemirror/lang-cpp')).cpp();
const python = async () => (await import('./python-mode.js')).pythonMode();

const MODES = new Map<string, () => Promise<object>>([
  ['javascript', () => javascript.editor()],
  ['python', python],
  ['c', cpp],
  ['cpp', cpp],
]);

/**
 * The element carries its own CodeMirror, which refuses a mode that was made with an app's copy. So
 * it brings the modes too, and any other language goes without colours.
 */
export const withOwnMode = (language: Language): Language => ({
  name: language.name,
  title: language.title,
  words: language.words,
  harness: language.harness,
  run: (job, host) => language.run(job, host),
  editor: MODES.get(language.name) ?? (async () => []),
});
