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
}

export const LAB_LABELS: CListLabLabels = {
  lab: 'Lab',
  editor: 'Your code',
  run: 'Run',
  trace: 'Run without checking',
  reset: 'Start over',
  running: 'Running…',
  idle: 'Press Run to watch your code, a step at a time.',
  ran: 'It ran to the end.',
  stopped: (message, line) =>
    message.includes(`line ${line}`) ? message : `Line ${line}: ${message}`,
  edited: 'The code has changed since.',
};
