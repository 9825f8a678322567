// The words of a table of jobs: its headings, times and units.
import { looseNumberIn } from '../reader/numbers.js';

export const JOB_KEYS = ['name', 'burst', 'arrival'] as const;

/* The headings of each column, the surest first. */
export const NAME = [
  /^(?:proce[sz](?!sing)|prozess|job|task|name|thread|pid|id\b|tâche|tarea|процесс|进程|プロセス)(?!.*time)/i,
];
export const BURST = [
  /burst|^b\.?t\b|r[áa]faga|rafale|rajada/i,
  /servi[cçz]|bedien|rechen|dura[ctçz]|durée|dauer|length|e[xjs][eé]c|processing|required|выполнен|服务|运行|実行/i,
  /cpu|^run(?:time|ning)?\b|^time(?: ?\(\w+\))?$/i,
];
export const ARRIVAL = [
  /arriv|^a\.?t\b|llegada|chegada|ankunft|aankomst|поступлен|прибыти|到[达着達]/i,
  /^submi|^release/i,
  /^start/i,
];
/** Columns that a table of jobs often has, and the lesson has no use for. */
export const UNUSED = [
  /prior|deadline|complet|finish|turn-?around|wait|response|^(?:ct|tat|wt|rt)$/i,
];

export const matches = (patterns: RegExp[], text = ''): boolean =>
  text.length < 200 && !/\d/.test(text) && patterns.some((pattern) => pattern.test(text));
export const headsTimes = (text?: string): boolean => matches([...BURST, ...ARRIVAL], text);
export const isHeading = (text?: string): boolean =>
  headsTimes(text) || matches([...NAME, ...UNUSED], text);

/** One heading among several that only spaces separate: "Process No.", "Time of Arrival (ms)". */
export const HEADING =
  /(?:(?:time|tiempo|tempo|temps) (?:of |d[ei] |d['’])|time (?=required))?(?:cpu (?=burst|arriv)|turn (?=around))?\S+(?: (?:time(?! of| required)|id|name|no\.?|number|#|in \w+|\([^()]{1,12}\))(?!\S))*/giu;

export const UNITS = 'ms|msecs?|milliseconds?|s|secs?|seconds?|units?';
export const UNIT = new RegExp(`(?<=\\d) ?(?:${UNITS})\\.?$`, 'i');
export const QUANTUM =
  /(?:\b(?:time )?(?:quantum|slice|tq)(?: \(\w+\))?[ \t|]{0,20}(?:[=:]|is|of)?|\bq ?=)[ \t|]{0,20}\d+(?: ?(?:ms|s|units?)\b)?/i;

export const timeIn = (text: string): number | undefined =>
  text.length > 200 ? undefined : looseNumberIn(text.trim().replace(UNIT, '').replace(/\.$/, ''));
