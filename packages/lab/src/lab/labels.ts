import { withDefaults } from '../reader/reading.js';
import { unsupported } from '../trace/recognise.js';

/** The strings of the lab's own controls. */
export interface CListLabLabels {
  /** The accessible name of a lab that is given none. */
  lab: string;
  /** The accessible name of the editor. */
  editor: string;
  run: string;
  /** In an exercise: runs the code by itself, with no cases. */
  trace: string;
  reset: string;
  running: string;
  /** Where the picture will be. */
  idle: string;
  /** The status after a run that went well. */
  ran: string;
  /** The status after one that did not. */
  stopped: (message: string, line: number) => string;
  /** Added once the code is no longer what ran. */
  edited: string;
  /** The status of a program that has asked for a line. */
  waiting?: string;
  /** The name of the box in which that is typed, and what it shows while empty. */
  stdin?: string;
  endInput?: string;
  clearInput?: string;
  /** Goes back to the step at which the last line was read. */
  replay?: string;
  /** At the prompt, for input past the limit. */
  inputTooLong?: (kilobytes: number) => string;
  /** The labels of the menus of arrays and of languages. */
  array?: string;
  language?: string;
  /** The status while a language's engine is downloaded. */
  loading?: (language: string) => string;
  /** Beside its bar. */
  megabytes?: (loaded: number, total: number) => string;
  retry?: string;
  /** For code in another language than the lab's. */
  otherLanguage?: (found: string, expected: string) => string;
  /** For code in a language that has no engine. */
  unsupported?: (found: string) => string;
  switchTo?: (language: string) => string;
  /** In a lab that is `readOnly`. */
  recorded?: string;
}

export type LabLabels = Required<CListLabLabels>;

const LAB_LABELS: LabLabels = {
  lab: 'Lab',
  editor: 'Your code',
  run: 'Run',
  trace: 'Run without checking',
  reset: 'Start over',
  running: 'Running…',
  idle: 'Press Run to watch your code, a step at a time.',
  ran: 'It ran to the end.',
  stopped: (message, line) =>
    message.toLowerCase().includes(`line ${line}`) ? message : `Line ${line}: ${message}`,
  edited: 'The code has changed since.',
  waiting: 'It is waiting for input.',
  stdin: 'Type a line, then Enter',
  endInput: 'End input',
  clearInput: 'Clear input',
  replay: 'Back to the last input',
  inputTooLong: (kilobytes) => `The input would be longer than the limit of ${kilobytes} kB.`,
  array: 'Array to draw',
  language: 'Language',
  loading: (language) => `Downloading the engine for ${language}…`,
  megabytes: (loaded, total) => `${loaded.toFixed(1)} of ${total.toFixed(1)} MB`,
  retry: 'Try again',
  otherLanguage: (found, expected) =>
    `This looks like ${found}, but the lab is set to ${expected}.`,
  unsupported,
  switchTo: (language) => `Switch to ${language}`,
  recorded:
    'This is a recorded run. Editing it would need the engine of its language, which this page does not have.',
};

/** The lab's strings. An app that was translated before the optional ones existed shows no English for those. */
export function labLabels(given: Partial<CListLabLabels> = {}): LabLabels {
  const { run, running, reset } = given;
  if (!run || !running || !reset) return withDefaults<LabLabels>(LAB_LABELS, given);
  const wordless: Partial<LabLabels> = {
    waiting: '⌨ …',
    stdin: '… ↵',
    endInput: 'Ctrl+D',
    clearInput: '⌫',
    replay: '⇤ ↵',
    inputTooLong: (kilobytes) => `> ${kilobytes} kB`,
    array: '[ ]',
    language: '</>',
    loading: () => running,
    megabytes: (loaded, total) => `${loaded.toFixed(1)} / ${total.toFixed(1)} MB`,
    retry: run,
    otherLanguage: (found, expected) => `${found} ≠ ${expected}`,
    unsupported: (found) => `${found} ✕`,
    switchTo: (language) => `→ ${language}`,
  };
  return withDefaults<LabLabels>({ ...LAB_LABELS, ...wordless }, given);
}
