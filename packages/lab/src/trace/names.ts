import { fieldsIn, idIn, type Moment } from './heap.js';
import { isNode } from './nodes.js';
import type { Value } from './recording.js';

/** A variable, or a field of an object that a variable holds. */
export interface Named {
  name: string;
  value: Value;
  /** For a variable: whether it belongs to the function that is running. */
  local?: boolean;
  /** For a field: the object that has it, and its own name there. */
  owner?: number;
  field?: string;
}

/** All that the learner has a name for at one step. A field goes by its own name unless that is taken. */
export function namesAt({ variables, heap, step }: Moment, nodes: ReadonlySet<number>): Named[] {
  const owners = new Map<number, string>();
  for (const { name, value } of variables) {
    const id = idIn(value);
    const shape = heap.get(id ?? 0);
    if (!id || shape?.kind !== 'object' || nodes.has(id) || isNode(shape)) continue;
    if (/^(Map|Set)$/.test(shape.name)) continue;
    // The name that the caller knows it by stays the same from call to call.
    if (!owners.has(id) || owners.get(id) === 'this') owners.set(id, name);
  }
  // A caller's list keeps its arrows while, say, a node's constructor runs.
  for (const id of step.roots ?? []) {
    const shape = heap.get(id);
    if (owners.has(id) || nodes.has(id) || shape?.kind !== 'object') continue;
    const holdsNode = shape.fields.some(([, value]) => nodes.has(idIn(value) ?? 0));
    if (holdsNode && !/^(Map|Set)$/.test(shape.name)) owners.set(id, shape.name || 'list');
  }
  const fields = [...owners].flatMap(([owner, holder]) =>
    fieldsIn(heap.get(owner))
      .slice(0, 8)
      .map(([field, value]) => ({ owner, holder, field, value })),
  );
  const uses = (name: string) =>
    variables.filter((one) => one.name === name).length +
    fields.filter((one) => one.field === name).length;
  return [
    ...fields.map(({ holder, ...one }) => ({
      ...one,
      name: uses(one.field) > 1 ? `${holder}.${one.field}` : one.field,
    })),
    ...variables.filter(({ value }) => !owners.has(idIn(value) ?? 0)),
  ].filter(
    ({ value }) =>
      !(typeof value === 'object' && value && 'text' in value && value.text === 'function'),
  );
}
