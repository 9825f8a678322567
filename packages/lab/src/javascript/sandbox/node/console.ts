import { withOriginals } from '../built-ins.js';
import { format } from '../print/format.js';
import { inspect, type InspectOptions } from '../print/inspect.js';
import { table } from '../print/table.js';
import { elapsed } from './clock.js';
import { isFull, printEntry } from './terminal.js';

const counts = new Map<string, number>();
const timers = new Map<string, number>();
let margin = '';

function log(...values: unknown[]) {
  if (isFull()) return;
  withOriginals(() => {
    const text = format(...values);
    printEntry(margin ? margin + text.replaceAll('\n', `\n${margin}`) : text);
  });
}

function group(...values: unknown[]) {
  if (values.length) log(...values);
  margin += '  ';
}

function timeLog(label = 'default', ...values: unknown[]) {
  if (!timers.has(label)) return;
  const spent = elapsed() - timers.get(label)!;
  log('%s: %s', label, spent < 1000 ? `${spent}ms` : `${(spent / 1000).toFixed(3)}s`, ...values);
}

export const console = {
  log,
  info: log,
  warn: log,
  error: log,
  debug: log,
  dirxml: log,
  dir: (value: unknown, options?: InspectOptions) => log(inspect(value, options)),
  table: (data: unknown, columns?: string[]) =>
    log(typeof data === 'object' && data ? table(data, columns) : data),
  trace: (...values: unknown[]) => log(values.length ? `Trace: ${format(...values)}` : 'Trace'),
  assert(holds: unknown, ...values: unknown[]) {
    if (holds) return;
    const colon = typeof values[0] === 'string' ? ':' : '';
    log(values.length ? `Assertion failed${colon} ${format(...values)}` : 'Assertion failed');
  },
  group,
  groupCollapsed: group,
  groupEnd: () => void (margin = margin.slice(2)),
  count(label = 'default') {
    counts.set(label, (counts.get(label) ?? 0) + 1);
    log(`${label}: ${counts.get(label)}`);
  },
  countReset: (label = 'default') => void counts.delete(label),
  time: (label = 'default') => void timers.set(label, elapsed()),
  timeLog,
  timeEnd(label = 'default') {
    timeLog(label);
    timers.delete(label);
  },
  /** The output stays, as a learner steps back through it. */
  clear() {},
};
