import { LIMITS } from '../trace/limits.js';
import { need } from '../trace/need.js';
import { ringIn } from './case-text.js';
import type { Case, Exercise, Expected } from './exercise.js';

const isName = (value: unknown) =>
  typeof value === 'string' && /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(value);
const isRecord = (value: unknown) => typeof value === 'object' && !!value && !Array.isArray(value);

/* A recording holds no longer texts, arrays or rings, so no solution could be seen to give them. */
const isLabel = (value: unknown) =>
  Number.isFinite(value) || (typeof value === 'string' && value.length <= LIMITS.textLength);
const isListOf = (value: unknown, isPart: (part: unknown) => boolean) =>
  Array.isArray(value) && value.length <= LIMITS.nodes && Array.from(value).every(isPart);
const isPlain = (value: unknown): boolean =>
  value === null || typeof value === 'boolean' || isLabel(value) || isListOf(value, isPlain);

const TEXT = `a string of up to ${LIMITS.textLength} characters`;
const PLAIN = `a finite number, ${TEXT}, a boolean, null or an array of up to ${LIMITS.nodes} such`;
const RING = `an array of up to ${LIMITS.nodes} values, each a finite number or ${TEXT}`;

/** `size` is that of the ring that the case gives. */
function checkExpected(expected: Expected | undefined, what: string, size: number) {
  const keys = isRecord(expected) && Object.keys(expected!).sort().join();
  const isKnown = keys !== false && /^(value|not|(from,)?ring|)$/.test(keys);
  need(isKnown, what, '{ value }, { not } or { ring }', expected);
  const { value = null, not, ring, from } = expected as Record<string, unknown>;
  need(isPlain(value), `${what}.value`, PLAIN, value);
  if (keys === 'not') need(isPlain(not), `${what}.not`, PLAIN, not);
  if (!('ring' in expected!)) return;
  need(isListOf(ring, isLabel), `${what}.ring`, RING, ring);
  const isPlace = (ptr: unknown) => Number.isInteger(ptr) && +ptr! >= 1 && +ptr! <= size;
  need(
    from === undefined ||
      (isListOf(from, isPlace) && new Set(from as number[]).size === expected.ring.length),
    `${what}.from`,
    `a different place from 1 to ${size} for each value of the ring`,
    from,
  );
}

function checkCase(trial: Case, what: string) {
  need(isRecord(trial), what, 'an object', trial);
  const { args, expect, calls, keepsRing, slots = 0 } = trial;
  need(Array.isArray(args), `${what}.args`, 'an array', args);
  for (const [at, argument] of args.entries()) {
    const ring = ringIn(argument);
    if (ring) need(isListOf(ring, isLabel), `${what}.args[${at}].ring`, RING, ring);
    else need(isPlain(argument), `${what}.args[${at}]`, `{ ring }, ${PLAIN}`, argument);
  }
  need(Number.isInteger(slots) && slots >= 0, `${what}.slots`, 'a whole number', slots);
  const given = args.map(ringIn).find(Boolean);
  need(!keepsRing || given, `${what}.args`, 'given a { ring }, for keepsRing', args);
  const size = given?.length ?? 0;
  if (calls === undefined) return checkExpected(expect, `${what}.expect`, size);

  need(Array.isArray(calls) && calls.length, `${what}.calls`, 'an array of at least one', calls);
  need(expect === undefined, `${what}.expect`, 'left out, as each call has its own', expect);
  for (const [at, call] of calls.entries()) {
    const where = `${what}.calls[${at}]`;
    need(isName(call?.method), `${where}.method`, 'a name', call?.method);
    need(isListOf(call.args ?? [], isPlain), `${where}.args`, `an array, each ${PLAIN}`, call.args);
    checkExpected(call.expect, `${where}.expect`, size);
  }
}

/** Throws if an exercise, which a teacher may have written, could never be passed or never be failed. */
export function checkExercise(exercise: Exercise): void {
  for (const key of ['title', 'task', 'starter'] as const) {
    const text = exercise?.[key];
    need(typeof text === 'string', `the ${key} of an exercise`, 'a string', text);
  }
  const { name, cases, starters = {} } = exercise;
  need(
    isRecord(starters) && Object.values(starters).every((code) => typeof code === 'string'),
    'the starters of an exercise',
    "an object with a string for each language's name",
    starters,
  );
  need(isName(name), 'the name of an exercise', 'the name of a function or a class', name);
  const hasCases = Array.isArray(cases) && cases.length;
  need(hasCases, 'the cases of an exercise', 'an array of at least one', cases);
  for (const [at, trial] of cases.entries()) checkCase(trial, `cases[${at}]`);
}
