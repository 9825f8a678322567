/* A recording is written where a program could tamper with it, or comes from a saved page. */
import { LIMITS } from './limits.js';
import type { Recording } from './recording.js';

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isCount: Check = (value) => Number.isSafeInteger(value) && (value as number) >= 0;
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const pairOf =
  (first: Check, second: Check): Check =>
  (value) =>
    Array.isArray(value) && first(value[0]) && second(value[1]);
const having = (checks: Record<string, Check>): Check => {
  const entries = Object.entries(checks);
  return (value) =>
    typeof value === 'object' &&
    !!value &&
    entries.every(([name, check]) => check(Reflect.get(value, name)));
};
const anyOf =
  (...checks: Check[]): Check =>
  (value) =>
    checks.some((check) => check(value));
const is =
  (wanted: unknown): Check =>
  (value) =>
    value === wanted;

const maybe = (check: Check) => anyOf(is(undefined), check);
const oneOf = (words: string) => anyOf(...words.split(' ').map(is));

const isPlain: Check = (value) => value === null || /^(string|number|boolean)$/.test(typeof value);
const isValue = anyOf(
  isPlain,
  having({ id: isCount, text: is(undefined) }),
  having({ text: isText, id: is(undefined) }),
  having({ unset: is(true), id: is(undefined), text: is(undefined) }),
);
const fields = listOf(pairOf(isText, isValue));
const lifetime = { allocated: maybe(isCount), freed: maybe(isCount) };
const isShape = anyOf(
  having({ kind: is('object'), name: isText, fields, ...lifetime }),
  having({ kind: is('array'), length: isCount, fields, ...lifetime }),
  having({
    kind: is('list'),
    size: isCount,
    ptr: isCount,
    travel: Number.isFinite,
    items: listOf(isPlain),
    fields: is(undefined),
  }),
);
const isSite = having({
  kind: oneOf('statement test loop turn switch call return throw jump'),
  line: isCount,
  text: isText,
  target: maybe(isText),
  variables: listOf(having({ name: isText, id: Number.isFinite })),
});
const isStep = having({
  site: isCount,
  frame: isCount,
  values: listOf(anyOf(isValue, Array.isArray)),
  callers: maybe(
    listOf(having({ frame: isCount, name: isText, line: isCount, variables: fields })),
  ),
  roots: maybe(listOf(isCount)),
  result: maybe(isValue),
  shapes: listOf(pairOf(isCount, isShape)),
  indexed: maybe(listOf(pairOf(isCount, isText))),
  printed: isCount,
});
const isTerminalText = having({ text: isText, kind: maybe(oneOf('typed entry prompt')) });
const isStop = anyOf(
  having({ cause: oneOf('syntax error'), message: isText, line: maybe(isCount) }),
  having({ cause: oneOf('steps time memory depth input'), line: maybe(isCount) }),
  having({
    cause: is('fault'),
    fault: oneOf(
      'use-after-free double-free null uninitialised too-small out-of-bounds bad-free wild',
    ),
    line: isCount,
    access: maybe(oneOf('read write free')),
    ...lifetime,
    expression: maybe(isText),
    pointer: maybe(isText),
    type: maybe(isText),
    id: maybe(isCount),
    size: maybe(isCount),
    needed: maybe(isCount),
    index: maybe(Number.isFinite),
    length: maybe(isCount),
  }),
);
const isPart = having({
  sites: maybe(listOf(isSite)),
  steps: maybe(Array.isArray),
  terminal: maybe(listOf(isTerminalText)),
  stop: maybe(isStop),
});

const TAMPERED = 'The program changed a built-in that the lab needs, so its steps cannot be read.';

/** Twice what could be shown. */
const MOST_TEXT = 2 * LIMITS.outputLines * LIMITS.lineLength;

/** Gathers a recording from its parts. It ends at the first thing that is not as it should be. */
export function createRecorder() {
  const recording: Recording = { sites: [], steps: [], terminal: [] };
  let isSpoilt = false;
  let written = 0;
  const spoil = () => {
    isSpoilt = true;
    recording.stop = { cause: 'error', message: TAMPERED };
  };

  function record(part: Partial<Recording>): void {
    if (isSpoilt) return;
    if (!isPart(part)) return spoil();
    for (const site of part.sites ?? []) recording.sites.push(site);
    for (const { text, kind } of part.terminal ?? []) {
      const kept = text.slice(0, MOST_TEXT - written);
      written += kept.length;
      if (kept) recording.terminal.push(kind ? { text: kept, kind } : { text: kept });
    }
    for (const step of part.steps ?? []) {
      if (recording.steps.length === LIMITS.steps) {
        recording.stop ??= { cause: 'steps' };
        break;
      }
      if (!isStep(step) || recording.sites[step.site]?.variables.length !== step.values.length)
        return spoil();
      recording.steps.push(step);
    }
    if (part.stop) recording.stop ??= part.stop;
  }
  return { recording, record };
}
