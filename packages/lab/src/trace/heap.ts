/* The objects of a recording, as they were at one step. */
import type { Words } from './language.js';
import { LIMITS } from './limits.js';
import { findLinks, type LinkNames } from './links.js';
import { namesIn } from './paths.js';
import type { Caller, Field, RecordedStep, Recording, Shape, Site, Value } from './recording.js';

/** The objects, and what it takes to read them and to speak of them. */
export interface Heap {
  get(id: number | undefined): Shape | undefined;
  /** Has every object that is ever a node. */
  links: ReadonlyMap<number, LinkNames>;
  words: Words;
}

export const idIn = (value: Value | undefined): number | undefined =>
  typeof value === 'object' && value && 'id' in value ? value.id : undefined;

export const isText = (value: Value | undefined, text: string): boolean =>
  typeof value === 'object' && !!value && 'text' in value && value.text === text;

export const isUndefined = (value: Value | undefined): boolean =>
  value === undefined || isText(value, 'undefined');

export const isUnset = (value: Value | undefined): boolean =>
  typeof value === 'object' && !!value && 'unset' in value;

export const sameValue = (a: Value | undefined, b: Value | undefined): boolean =>
  a === b ||
  (typeof a === 'object' &&
    typeof b === 'object' &&
    (idIn(a) ? idIn(a) === idIn(b) : JSON.stringify(a) === JSON.stringify(b)));

export const fieldsIn = (shape: Shape | undefined): Field[] =>
  shape && 'fields' in shape ? shape.fields : [];

export const fieldOf = (shape: Shape | undefined, field: string | undefined): Value | undefined =>
  fieldsIn(shape).find(([name]) => name === field)?.[1];

export const isCollection = (shape: Shape | undefined): boolean =>
  shape?.kind === 'object' && (shape.name === 'Set' || shape.name === 'Map');

/** The line at which it was freed, if it has been. */
export const freedAt = (shape: Shape | undefined): number | undefined =>
  shape?.kind === 'list' ? undefined : shape?.freed;

export const isAllocated = (shape: Shape | undefined): boolean =>
  shape?.kind !== 'list' && shape?.allocated !== undefined;

/** Whether it would be lost, if nothing reached it. */
export const isUnfreed = (shape: Shape | undefined): boolean =>
  isAllocated(shape) && freedAt(shape) === undefined;

/** One step, with all that it needs to be told. */
export interface Moment {
  index: number;
  step: RecordedStep;
  site: Site;
  heap: Heap;
  /** What the objects that changed at this step were before. */
  before: ReadonlyMap<number, Shape>;
  /** Those in scope that have a value, the innermost first. */
  variables: (Site['variables'][number] & { value: Value })[];
  callers: readonly Caller[];
  /** The name of the running function. It is absent at the top level. */
  within?: string;
}

/** Plays a recording through. Each moment's heap is good only until the next. */
export type Replay = () => Generator<Moment>;

export function replayer(recording: Recording, words: Words): Replay {
  const links = findLinks(recording);
  return function* replay() {
    const shapes = new Map<number | undefined, Shape>();
    const heap: Heap = { get: (id) => shapes.get(id), links, words };
    const functions = new Map<number, string>();
    let callers: readonly Caller[] = [];
    for (const [index, step] of recording.steps.entries()) {
      const site = recording.sites[step.site]!;
      const before = new Map<number, Shape>();
      for (const [id, shape] of step.shapes) {
        if (shapes.has(id)) before.set(id, shapes.get(id)!);
        shapes.set(id, shape);
      }
      const variables: Moment['variables'] = [];
      site.variables.forEach(({ name, id, local }, at) => {
        const value = step.values[at]!;
        if (!Array.isArray(value) && !(name === words.self && isUndefined(value)))
          variables.push({ name, id, local, value });
      });
      if (site.kind === 'call') functions.set(step.frame, site.text);
      callers = step.frame ? (step.callers ?? callers) : [];
      const within = step.frame ? (functions.get(step.frame) ?? '') : undefined;
      yield { index, step, site, heap, before, variables, callers, within };
    }
  };
}

/** The objects that `values` lead to, the nearest first. It gives up a little past the limit of those that are read. */
export function reachedFrom(values: Iterable<Value | undefined>, heap: Heap): Set<number> {
  const found = new Set<number>();
  const add = (value: Value | undefined) => {
    const id = idIn(value);
    if (id) found.add(id);
  };
  for (const value of values) add(value);
  for (const id of found) {
    if (found.size > LIMITS.objects) break;
    for (const field of fieldsIn(heap.get(id))) add(field[1]);
  }
  return found;
}

/** The objects that the program can still get at. */
export const reachable = ({ step, variables, callers, heap }: Moment): Set<number> =>
  reachedFrom(
    [
      ...variables.map(({ value }) => value),
      step.result,
      ...callers.flatMap((caller) => caller.variables.map(([, value]) => value)),
      ...(step.roots ?? []).map((id) => ({ id })),
    ],
    heap,
  );

/** What a path such as `q->items` holds. In C++, a method's own fields need no `this`. */
export function valueAt(path: string, { variables, heap }: Moment): Value | undefined {
  const [first, ...fields] = namesIn(path);
  const variable = (wanted?: string) => variables.find(({ name }) => name === wanted);
  const inside = (owner: Value | undefined, field?: string) =>
    fieldOf(heap.get(idIn(owner)), field);
  const found = variable(first);
  return fields.reduce(
    inside,
    found ? found.value : inside(variable(heap.words.self)?.value, first),
  );
}
