/* A pass over a run for its arrays: what they are called, what indexes them, and which is most like a ring. */
import { idIn, valueAt, type Moment, type Replay } from '../../heap.js';
import { createNamer, type Named } from '../../names.js';
import { lastName } from '../../paths.js';
import type { Site } from '../../recording.js';
import { usesIn, type Use, type Uses } from './uses.js';

/** All the arrays that go by one name: a function may be called twice, or make its array anew. */
export interface Family {
  name: string;
  /** The names that index it: `i`, `.front` for a field, and after a `%` if wrapped there. */
  cursors: Set<string>;
  splices: boolean;
  isModulus: boolean;
  turns: boolean;
  changes: boolean;
}

export interface Arrays {
  /** The likeliest to be a ring first. */
  families: Family[];
  familyOf: Map<number, Family>;
  /** By step: an index that goes past the last slot there, and is then used so. */
  strays: Map<number, { id: number; name: string }>;
}

const CURSOR = /^%?\.?_*(front|rear|head|tail|read|write)/i;

function likelihood(
  { cursors, splices, isModulus, turns, changes }: Family,
  wrapped: Set<string>,
): number {
  const names = [...cursors];
  const wraps = names.some((name) => name.startsWith('%') || wrapped.has(lastName(name)));
  const hasEnds = names.some((name) => CURSOR.test(name));
  return (
    8 * +splices +
    6 * +isModulus +
    5 * +wraps +
    5 * +turns +
    4 * +hasEnds +
    2 * +!!names.length +
    +changes
  );
}

export const cursorOf = ({ name, field }: Named): string => (field ? `.${field}` : name);

export function findArrays(replay: Replay): Arrays {
  const namesAt = createNamer();
  const byName = new Map<string, Family>();
  const familyOf = new Map<number, Family>();
  const strays: Arrays['strays'] = new Map();
  const uses = new Map<Site, Uses>();
  const wrapped = new Set<string>();
  /** By key: each number that has a name, and the step at which it took that value. */
  const numbers = new Map<string, { value: number; since?: number }>();

  function adopt(id: number | undefined, name: string, { heap }: Moment): Family | undefined {
    if (!id || heap.get(id)?.kind !== 'array') return undefined;
    // One that is passed on keeps the name that it had.
    if (!byName.has(name) && !familyOf.has(id))
      byName.set(name, {
        name,
        cursors: new Set(),
        splices: false,
        isModulus: false,
        turns: false,
        changes: false,
      });
    if (!familyOf.has(id)) familyOf.set(id, byName.get(name)!);
    return byName.get(name) ?? familyOf.get(id);
  }

  /** Notes an index that is used past the last slot. A write there only fills an array that is still growing. */
  function watchBounds(use: Use, cursor: string, names: Named[], moment: Moment) {
    const id = idIn(valueAt(use.array, moment))!;
    const at = valueAt(use.index, moment);
    const named = names.find((one) => !one.waits && cursorOf(one) === cursor && one.value === at);
    const held = named && numbers.get(named.key);
    const shape = moment.heap.get(id);
    if (!held?.since || held.value !== at || shape?.kind !== 'array' || moment.before.has(id))
      return;
    if (shape.length && held.value >= shape.length)
      strays.set(held.since, { id, name: named!.name });
  }

  for (const moment of replay()) {
    const { site, step, heap, before, index, variables } = moment;
    const names = namesAt(moment);
    for (const { name, field, value } of names) adopt(idIn(value), field ?? name, moment);
    const adoptAt = (path: string) => adopt(idIn(valueAt(path, moment)), lastName(path), moment);

    for (const [id, name, how] of step.indexed ?? []) {
      const family = adopt(id, heap.words.array, moment);
      family?.cursors.add(name);
      if (family && how) family.splices = true;
    }
    if (!uses.has(site))
      uses.set(site, usesIn(site.kind === 'call' ? '' : site.text, heap.words.splices));
    const here = uses.get(site)!;
    for (const name of here.wrapped) wrapped.add(name);
    for (const family of here.moduli.map(adoptAt)) if (family) family.isModulus = true;
    for (const family of here.turned.map(adoptAt)) if (family) family.turns = true;
    for (const use of here.indexed) {
      const family = adoptAt(use.array);
      if (!family) continue;
      const isVariable = variables.some(({ name }) => name === use.index);
      const cursor = isVariable ? use.index : `.${lastName(use.index)}`;
      family.cursors.add(use.wraps ? `%${cursor}` : cursor);
      family.splices ||= use.splices;

      if (use.isBare && site.kind !== 'test' && site.kind !== 'loop')
        watchBounds(use, cursor, names, moment);
    }
    for (const id of before.keys()) if (familyOf.has(id)) familyOf.get(id)!.changes = true;
    for (const { key, value } of names) {
      const held = numbers.get(key);
      // One that starts outside never left.
      if (typeof value === 'number' && held?.value !== value)
        numbers.set(key, { value, since: held && index });
    }
  }
  const families = [...byName.values()].sort(
    (a, b) => likelihood(b, wrapped) - likelihood(a, wrapped),
  );
  return { families, familyOf, strays };
}
