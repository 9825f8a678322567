import { englishNumber, override } from '../view/labels.js';
import type { PictureLabels } from './picture/labels.js';
import { MAX_STEPS } from './run.js';

/** Every string that the player shows or announces, apart from the lesson's own. */
export interface CListPlayerLabels extends Partial<PictureLabels> {
  play: string;
  pause: string;
  first: string;
  previous: string;
  next: string;
  last: string;
  /** The name of the scrubber. */
  step: string;
  speed: string;
  /** The name of the code listing. */
  code: string;
  /** The toggle for a listing's folded lines. */
  setUp?: (lines: number) => string;
  /** The heading of the calls that are under way. */
  calls?: string;
  /** Where a call has got to: "line 12". */
  callLine?: (line: number) => string;
  /** In place of the middle of a deep stack of calls. */
  moreCalls?: (hidden: number) => string;
  timeline: string;
  /** "3 of 12". Both count from 1. */
  progress: (step: number, total: number) => string;
  /** The heading of a figure or a row, from its key. */
  heading: (key: string) => string;
  /** The value of a figure that is a number. */
  figure: (value: number) => string;
  /** A stretch of the timeline, as it is read out. */
  span: (span: { label: string; start: number; end: number }) => string;
  noSteps: string;
  truncated: (limit: number) => string;
  /** Past the limit, while the last step is being looked for. */
  seekingEnd?: (steps: number) => string;
  /** Past the limit, once the last step has been found. */
  leaped?: (shown: number, total: number) => string;
  failed: (message: string) => string;
  /** The question of predict mode. */
  question: string;
  /** Before the line of code that the question is about. */
  upcoming: string;
  /** Shown in predict mode when there is nothing to predict. */
  noQuestion: string;
  /** The button that goes on to a lesson's next question. */
  nextQuestion?: string;
  choose: string;
  check: string;
  skip: string;
  right: (answer: string) => string;
  wrong: (answer: string, picked: string) => string;
  /** The verdicts on a lesson's own question. */
  correct?: (answer: string) => string;
  incorrect?: (answer: string, picked: string) => string;
  score: (right: number, asked: number) => string;
}

export type PlayerLabels = Required<Omit<CListPlayerLabels, keyof PictureLabels>>;

const PLAYER_LABELS: PlayerLabels = {
  play: 'Play',
  pause: 'Pause',
  first: 'First step',
  previous: 'Previous step',
  next: 'Next step',
  last: 'Last step',
  step: 'Step',
  speed: 'Speed',
  code: 'Code',
  setUp: (lines) => `Set-up, ${englishNumber(lines)} ${lines === 1 ? 'line' : 'lines'}`,
  calls: 'Calls',
  callLine: (line) => `line ${line}`,
  moreCalls: (hidden) => `${englishNumber(hidden)} more calls`,
  timeline: 'Timeline',
  progress: (step, total) => `${englishNumber(step)} of ${englishNumber(total)}`,
  heading: (key) =>
    key.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`),
  figure: (value) => `${Number.isInteger(value) ? value : +value.toFixed(2) || value}`,
  span: ({ label, start, end }) => `${label} from ${start} to ${end}`,
  noSteps: 'This lesson has no steps.',
  truncated: (limit) =>
    `This lesson has more steps. Only the first ${englishNumber(limit)} are shown.`,
  seekingEnd: (steps) => `Looking for the last step. ${englishNumber(steps)} so far…`,
  leaped: (shown, total) =>
    `This lesson has ${englishNumber(total)} steps. The first ${englishNumber(shown)} are shown, and then the last.`,
  failed: (message) => `The lesson stopped: ${message}`,
  question: 'Where will the big arrow land next? Pick on the ring or from the menu.',
  upcoming: 'Next:',
  noQuestion: 'Nothing to predict here.',
  nextQuestion: 'Go to the next question',
  choose: 'Choose…',
  check: 'Check',
  skip: 'Skip',
  right: (answer) => `Right: it lands on ${answer}.`,
  wrong: (answer, picked) => `Not quite: you picked ${picked}, and it lands on ${answer}.`,
  correct: (answer) => `Right: ${answer}.`,
  incorrect: (answer, picked) =>
    `Not quite: you picked “${picked}”, and the answer is “${answer}”.`,
  score: (right, asked) => `Score: ${englishNumber(right)} of ${englishNumber(asked)}`,
};

/**
 * The player's strings. An app that was translated before some of them existed shows no English for
 * those: they are made from the strings that it does give, or have no words.
 */
export function playerLabels(given: Partial<CListPlayerLabels> = {}): PlayerLabels {
  const { code, truncated } = given;
  const derived: Partial<PlayerLabels> = {
    ...(code !== undefined && {
      setUp: (lines) => `${code} +${lines}`,
      calls: '',
      callLine: (line) => `:${line}`,
      moreCalls: (hidden) => `+${hidden}`,
    }),
    ...(truncated && {
      leaped: (shown) => truncated(shown),
      seekingEnd: () => truncated(MAX_STEPS),
    }),
  };
  return override<PlayerLabels>({ ...PLAYER_LABELS, ...derived }, given);
}
