/* The steps were written in the sandbox, where the program could have tampered with them. */
import type { RawRecording } from './engine/execute.js';
import { LIMITS } from './limits.js';
import type { RecordedStep, Recording, Site } from './recording.js';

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

const isPlain: Check = (value) => value === null || /^(string|number|boolean)$/.test(typeof value);
const isValue = anyOf(
  isPlain,
  having({ id: isCount }),
  having({ text: isText, id: is(undefined) }),
);
const fields = listOf(pairOf(isText, isValue));
const isShape = anyOf(
  having({ kind: is('object'), name: isText, fields }),
  having({ kind: is('array'), length: isCount, fields }),
  having({
    kind: is('list'),
    size: isCount,
    ptr: isCount,
    travel: Number.isFinite,
    items: listOf(isPlain),
  }),
);
const isStep = having({
  site: isCount,
  frame: isCount,
  values: listOf(anyOf(isValue, Array.isArray)),
  roots: listOf(isCount),
  result: anyOf(is(undefined), isValue),
  shapes: listOf(pairOf(isCount, isShape)),
  indexed: listOf(pairOf(isCount, isText)),
  printed: isCount,
});

function readStep(text: string, sites: Site[]): RecordedStep | undefined {
  try {
    const step = JSON.parse(text) as RecordedStep;
    return isStep(step) && sites[step.site]?.variables.length === step.values.length
      ? step
      : undefined;
  } catch {
    return undefined;
  }
}

const TAMPERED = 'The program changed a built-in that the lab needs, so its steps cannot be read.';

export function readRecording({ sites, steps: texts, output, stop }: RawRecording): Recording {
  const steps: RecordedStep[] = [];
  for (const text of texts.slice(0, LIMITS.steps)) {
    const step = readStep(text, sites);
    if (!step) {
      stop = { cause: 'error', message: TAMPERED };
      break;
    }
    steps.push(step);
  }
  const cut = (line: string) =>
    line.length > LIMITS.lineLength ? `${line.slice(0, LIMITS.lineLength)}…` : line;
  const outputCut = output.length > LIMITS.outputLines;
  return { sites, steps, output: output.slice(0, LIMITS.outputLines).map(cut), outputCut, stop };
}
