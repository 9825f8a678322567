import { fieldsIn, freedAt, idIn, isCollection, isText, type Moment } from './heap.js';
import { isNode } from './nodes.js';
import type { Value } from './recording.js';

/** A variable, or a field of an object that a variable holds. */
export interface Named {
  name: string;
  value: Value;
  /** The same at every step for the same variable or field. */
  key: string;
  /** For a variable: the call that it belongs to, or 0. */
  frame?: number;
  /** For a variable: whether it is out of scope, in a call that waits. */
  waits?: boolean;
  /** For a field: the object that has it, and its own name there. */
  owner?: number;
  field?: string;
}

const HEADS = 'head|first|front|start|cabeza|cabeca|primero|inicio';
const TAILS = 'tail|last|rear|cola|ultimo|fin|fim';
const HEAD = new RegExp(`^[_*]*(${HEADS})$`, 'i');
const TAIL = new RegExp(`^[_*]*(${TAILS})$`, 'i');
/** Names for a way into a whole ring, as against a node that is only being worked on. */
const ENTRY = new RegExp(
  `(^|[_*])(${HEADS}|${TAILS}|sentinel)(_?(ref|ptr|node)|_?[A-Z\\d])?$`,
  'i',
);

export const isEntry = ({ name, field }: Named): boolean => ENTRY.test(field ?? name);
export const isHead = ({ name, field }: Named): boolean => HEAD.test(field ?? name);
export const isTail = ({ name, field }: Named): boolean => TAIL.test(field ?? name);

const DRIVER = /^(run_)?(main|demo|driver|example|menu|test)s?(?![a-z])/;

/** Whether a function only drives the program, as `main` does, and so is no operation on a list. */
export const isDriver = (name: string): boolean =>
  DRIVER.test(name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`));

/** Of an object that holds a list. */
const MOST_FIELDS = 8;

/** The objects whose fields are as good as variables, each with what it is called. */
function ownersAt({ heap, step }: Moment, variables: Named[]): Map<number, string> {
  const owners = new Map<number, string>();
  const canOwn = (id: number) => {
    const shape = heap.get(id);
    const isPlain = shape?.kind === 'object' && !isCollection(shape);
    return isPlain && !isNode(id, heap) && freedAt(shape) === undefined;
  };
  const holdsNode = (id: number) =>
    fieldsIn(heap.get(id)).some(([, value]) => isNode(idIn(value), heap));
  for (const { name, value, waits } of variables) {
    const id = idIn(value);
    if (!id || !canOwn(id)) continue;
    // The name that the caller knows it by stays the same from call to call.
    if (owners.has(id) ? owners.get(id) === heap.words.self : !waits || holdsNode(id))
      owners.set(id, name);
  }
  // A list keeps its arrows while, say, a node's constructor runs. So does one inside another object.
  const inner = [...owners.keys()].flatMap((id) => fieldsIn(heap.get(id)).slice(0, MOST_FIELDS));
  for (const [name, value] of inner) {
    const id = idIn(value);
    if (id && !owners.has(id) && canOwn(id) && holdsNode(id)) owners.set(id, name);
  }
  for (const id of step.roots ?? []) {
    const shape = heap.get(id);
    if (shape?.kind === 'object' && !owners.has(id) && canOwn(id) && holdsNode(id))
      owners.set(id, shape.name || 'list');
  }
  return owners;
}

/**
 * What a closure holds is a variable while one of its functions runs, and between calls the field of
 * an object that stands for it. This hands the key on from the one to the other.
 */
function createKeyKeeper() {
  const inherited = new Map<string, string>();
  const keyOf = ({ key }: Named) => inherited.get(key) ?? key;
  let before: Named[] = [];

  return (names: Named[]): Named[] => {
    const [had, has] = [before, names].map((all) => new Set(all.map(({ key }) => key)));
    const gone = before.filter(({ key, frame }) => !frame && !has!.has(key));
    for (const named of names) {
      if (had!.has(named.key) || named.frame || !idIn(named.value)) continue;
      const old = gone.find(
        (one) =>
          !one.field !== !named.field &&
          (one.field ?? one.name) === (named.field ?? named.name) &&
          idIn(one.value) === idIn(named.value),
      );
      if (old && !names.some((one) => keyOf(one) === keyOf(old)))
        inherited.set(named.key, keyOf(old));
    }
    for (const { key, field } of gone) if (!field) inherited.delete(key);
    before = names;
    return names.map((one) => (inherited.has(one.key) ? { ...one, key: keyOf(one) } : one));
  };
}

/**
 * Gives all that the learner has a name for at each moment, which it must be handed in order. A
 * field goes by its own name unless that is taken.
 */
export function createNamer() {
  /** The top level's variables. A call may hide them, but they still hold what they did. */
  let outermost = new Map<string, Named>();
  const keepKeys = createKeyKeeper();

  return (moment: Moment): Named[] => {
    const { heap, step, callers } = moment;
    const inScope = moment.variables.map(({ name, value, local }): Named => {
      const frame = local ? step.frame : 0;
      // What a closure sees of a waiting call is that call's.
      const home = frame
        ? undefined
        : callers.findLast((one) => one.variables.some(([own]) => own === name));
      const isTheirs =
        home && !outermost.has(`0 ${name}`) && step.frame > 0 && !isDriver(home.name);
      return {
        name,
        value,
        frame: isTheirs ? home.frame : frame,
        key: `${isTheirs ? home.frame : frame} ${name}`,
      };
    });
    if (!step.frame) outermost = new Map(inScope.map((named) => [named.key, named]));
    else for (const one of inScope) if (outermost.has(one.key)) outermost.set(one.key, one);

    const seen = new Set(inScope.map(({ key }) => key));
    const waiting = [
      ...callers
        .toReversed()
        .flatMap(({ frame, variables }) =>
          variables.map(([name, value]) => ({ name, value, frame, key: `${frame} ${name}` })),
        ),
      ...(step.frame ? outermost.values() : []),
    ].filter(({ key }) => !seen.has(key));
    const variables = [...inScope, ...waiting.map((named) => ({ ...named, waits: true }))];

    const owners = ownersAt(moment, variables);
    const fields = [...owners].flatMap(([owner, holder]) =>
      fieldsIn(heap.get(owner))
        .slice(0, MOST_FIELDS)
        .map(([field, value]) => ({ owner, holder, field, value })),
    );
    const isTaken = (name: string) =>
      inScope.some((one) => one.name === name) ||
      fields.filter((one) => one.field === name).length > 1;
    const names = [
      ...fields.map(({ holder, owner, field, value }) => ({
        name: isTaken(field) ? holder + heap.words.member + field : field,
        key: `${owner}.${field}`,
        value,
        owner,
        field,
      })),
      ...variables,
    ].filter(({ value }) => !owners.has(idIn(value) ?? 0) && !isText(value, 'function'));
    return keepKeys(names);
  };
}
