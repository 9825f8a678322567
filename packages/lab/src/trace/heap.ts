/* The objects of a recording, as they were at one step. */
import type { Field, RecordedStep, Recording, Shape, Site, Value } from './recording.js';

export type Heap = ReadonlyMap<number, Shape>;

export const idIn = (value: Value | undefined): number | undefined =>
  typeof value === 'object' && value && 'id' in value ? value.id : undefined;

export const isUndefined = (value: Value | undefined): boolean =>
  value === undefined ||
  (typeof value === 'object' && !!value && 'text' in value && value.text === 'undefined');

export const sameValue = (a: Value | undefined, b: Value | undefined): boolean =>
  a === b || JSON.stringify(a) === JSON.stringify(b);

export const fieldsIn = (shape: Shape | undefined): Field[] =>
  shape && 'fields' in shape ? shape.fields : [];

/** One step, with all that it needs to be told. */
export interface Moment {
  index: number;
  step: RecordedStep;
  site: Site;
  heap: Heap;
  /** What the objects that changed at this step were before. */
  before: Heap;
  /** Those in scope that have a value, the innermost first. */
  variables: (Site['variables'][number] & { value: Value })[];
}

/** Plays a recording through. Each moment's heap is good only until the next. */
export function* replay({ sites, steps }: Recording): Generator<Moment> {
  const heap = new Map<number, Shape>();
  for (const [index, step] of steps.entries()) {
    const site = sites[step.site]!;
    const before = new Map<number, Shape>();
    for (const [id, shape] of step.shapes) {
      if (heap.has(id)) before.set(id, heap.get(id)!);
      heap.set(id, shape);
    }
    const variables = site.variables.flatMap((variable, at) => {
      const value = step.values[at]!;
      const isAbsent = Array.isArray(value) || (variable.name === 'this' && isUndefined(value));
      return isAbsent ? [] : [{ ...variable, value }];
    });
    yield { index, step, site, heap, before, variables };
  }
}

/** The objects that the program can still get at, the nearest first. */
export function reachable({ step, variables, heap }: Moment): Set<number> {
  const held = [...variables.map(({ value }) => value), step.result].flatMap(
    (value) => idIn(value) ?? [],
  );
  const found = new Set([...held, ...(step.roots ?? [])]);
  for (const id of found) {
    for (const [, value] of fieldsIn(heap.get(id))) found.add(idIn(value) ?? id);
  }
  return found;
}
