import { explainStop } from '../trace/explain-stop.js';
import {
  fieldsIn,
  freedAt,
  idIn,
  isUnfreed,
  isUndefined,
  reachedFrom,
  replayer,
  type Heap,
  type Moment,
} from '../trace/heap.js';
import type { CaseProgram, Words } from '../trace/language.js';
import { LIMITS } from '../trace/limits.js';
import { contentOf, nodeText, walk } from '../trace/nodes.js';
import type { Recording, Value } from '../trace/recording.js';
import { valueText } from '../trace/value-text.js';
import { callOf, methodText, plainText, ringIn } from './case-text.js';
import type { Case, Exercise, Expected, Plain } from './exercise.js';
import { judgeRing, ringText } from './judge-ring.js';

/** Why a case failed, and how many of its steps led there. */
export interface Fault {
  message: string;
  steps: number;
}

function matches(value: Value | undefined, wanted: Plain | undefined, heap: Heap): boolean {
  const { words } = heap;
  if (wanted === undefined || wanted === null) {
    const isOne = words.null === words.nothing;
    return isUndefined(value)
      ? isOne || wanted === undefined
      : value === null && (isOne || wanted === null);
  }
  if (!Array.isArray(wanted)) return value === wanted;
  const shape = heap.get(idIn(value) ?? 0);
  const parts = fieldsIn(shape);
  return (
    shape?.kind === 'array' &&
    shape.length === wanted.length &&
    (wanted as Plain[]).every((part, at) => matches(parts[at]?.[1], part, heap))
  );
}

/** The nodes of the case's first ring, with the values that they had. */
type Given = Map<number, Value | undefined>;

function judgeResult(result: Value | undefined, expected: Expected, given: Given, heap: Heap) {
  if ('ring' in expected) {
    const ids = [...given.keys()];
    const rewritten = ids.some(
      (id) => freedAt(heap.get(id)) === undefined && contentOf(id, heap) !== given.get(id),
    );
    const nodes = expected.from?.map((ptr) => ids[ptr - 1]!);
    const deleted = nodes ? ids.filter((id) => !nodes.includes(id)) : [];
    return judgeRing(
      result,
      { ring: expected.ring, nodes, deleted, rewritten, head: ids[0] },
      heap,
    );
  }
  const gave = `it gave ${valueText(result, heap)}`;
  if ('not' in expected)
    return matches(result, expected.not, heap) ? `${gave}, and should not` : undefined;
  const { value } = expected;
  return matches(result, value, heap)
    ? undefined
    : `${gave}, and should give ${value === undefined ? heap.words.nothing : plainText(value, heap.words)}`;
}

/** How a step changed the length of an array that should keep to its `slots`. */
function resizing({ before, heap }: Moment, slots: number): string | undefined {
  for (const [id, was] of before) {
    const now = heap.get(id);
    if (was.kind !== 'array' || now?.kind !== 'array') continue;
    if (now.length < was.length)
      return `the ${heap.words.array} shrank. Keep its size, and move an index instead`;
    if (now.length > Math.max(was.length, slots))
      return `the ${heap.words.array} grew to ${now.length} slots. After the last slot, an index must go back to 0`;
  }
  return undefined;
}

/** A node that was allocated, and that is now neither freed nor within reach. */
function leak({ variables, step, heap }: Moment, result: Value | undefined, expected?: Expected) {
  // A ring that is returned takes the place of those that were given.
  const isReplaced = (name: string) => !!expected && 'ring' in expected && /^head\d*$/.test(name);
  const held = variables.filter(({ name }) => !isReplaced(name)).map(({ value }) => value);
  const reached = reachedFrom([result, ...held, ...(step.roots ?? []).map((id) => ({ id }))], heap);
  const lost = [...heap.links.keys()].find((id) => isUnfreed(heap.get(id)) && !reached.has(id));
  if (!lost || reached.size > LIMITS.objects) return undefined;
  return `${nodeText(lost, heap)} is lost: nothing reaches it, and it was never freed`;
}

function describe(exercise: Exercise, trial: Case, callsMade: number, words: Words): string {
  const { rings, text } = callOf(exercise, trial, words);
  const calls = [
    text,
    ...(trial.calls ?? []).slice(0, callsMade).map((call) => methodText(call, words)),
  ];
  const on = rings.map((ring) => (ring.length ? `the ring ${ringText(ring)}` : 'an empty ring'));
  return calls.length > 1
    ? `After ${calls.slice(0, -1).join(', ')}, ${calls.at(-1)}`
    : text + (on.length ? ` on ${on.join(' and ')}` : '');
}

/** Judges a case by what its calls gave and left behind. It never looks at the learner's text. */
export function judge(
  exercise: Exercise,
  trial: Case,
  recording: Recording,
  { caseLine, ringLine, instanceLine, callLines }: CaseProgram,
  words: Words,
): Fault | undefined {
  const ring = trial.args.map(ringIn).find(Boolean);
  let given: Given = new Map();
  let isMade = false;
  let made = 0;
  let resized: string | undefined;
  const fault = (cause: string, steps: number) => ({
    message: `${describe(exercise, trial, made, words)}: ${cause}.`,
    steps,
  });

  for (const moment of replayer(recording, words)()) {
    const { site, step, heap, index, variables } = moment;
    // A constructor may build its array as it likes.
    if (isMade || !trial.calls)
      resized ??= trial.slots === undefined ? undefined : resizing(moment, trial.slots);
    if (site.kind !== 'statement') continue;
    const variable = (wanted: string) => variables.find(({ name }) => name === wanted)?.value;
    const head = site.line === ringLine && !given.size && idIn(variable('head'));
    if (head) given = new Map(walk(head, heap).path.map((id) => [id, contentOf(id, heap)]));
    isMade ||= site.line === instanceLine;
    if (site.line !== callLines[made]) continue;

    const result = step.result === undefined ? variable('result') : step.result;
    const call = trial.calls?.[made];
    made++;
    const expected = call?.expect ?? trial.expect;
    const wrong = expected && judgeResult(result, expected, given, heap);
    if (wrong) return fault(wrong + (call?.because ? `, as ${call.because}` : ''), index + 1);
    if (resized) return fault(resized, index + 1);
    const nodes = [...given.keys()];
    if (
      trial.keepsRing &&
      nodes.length &&
      judgeRing({ id: nodes[0]! }, { ring: ring!, nodes, deleted: [] }, heap)
    ) {
      return fault('it changed the ring, which should be left as it was', index + 1);
    }
    const lost = leak(moment, result, expected);
    if (lost) return fault(lost, index + 1);
  }

  const error = explainStop(recording, words);
  const steps = recording.steps.length;
  if (!error) {
    const message = 'Your code waits for something that never comes, so it could not be tried.';
    return made < (trial.calls?.length ?? 1) ? { message, steps } : undefined;
  }
  const { stop } = recording;
  const reason = error.line >= caseLine && stop && 'reason' in stop ? stop.reason : undefined;
  if (reason === 'unknown-name') {
    return { message: `Your code has no ${exercise.name}. Keep that name.`, steps };
  }
  // With no step of the case, it was the learner's own top level that failed.
  if (!steps) return { message: error.message, steps };
  if (isMade) made++;
  if (reason === 'not-callable') {
    const method = isMade && trial.calls?.[made - 1]?.method;
    const kind = trial.calls ? 'class' : 'function';
    const message = method
      ? `${exercise.name} has no method ${method}.`
      : `${exercise.name} should be a ${kind}.`;
    return { message, steps };
  }
  const where =
    error.line < caseLine && !/\bline \d/i.test(error.message) ? ` on line ${error.line}` : '';
  return fault(`it failed${where}. ${error.message.replace(/\.$/, '')}`, steps);
}
