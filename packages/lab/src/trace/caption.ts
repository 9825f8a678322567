import { fieldsIn, idIn, isUndefined, sameValue, type Heap, type Moment } from './heap.js';
import type { Named } from './names.js';
import { isNode, labelOf, linkOf, NEXT, nodeName, PREV } from './nodes.js';
import type { Shape, Value } from './recording.js';
import type { Terminal } from './terminal.js';
import { shorten, valueText } from './value-text.js';

const MOST_CHANGES = 3;

function nowIs(name: string, value: Value | undefined, heap: Heap): string {
  const id = idIn(value);
  // A constructor may set prev before next.
  return id && (isNode(heap.get(id)) || linkOf(heap.get(id), PREV) !== undefined)
    ? `${name} now points to ${nodeName(id, heap)}`
    : `${name} is now ${valueText(value, heap)}`;
}

const holderOf = (id: number, names: Named[]) =>
  names.find(({ value }) => idIn(value) === id)?.name;

const isCollection = (shape: Shape) => shape.kind === 'object' && /^(?:Set|Map)$/.test(shape.name);

/** What has been put in a Set or a Map that was there before. */
function additions({ before, heap }: Moment, names: Named[]): string[] {
  return [...before].flatMap(([id, old]) => {
    if (!isCollection(old)) return [];
    const { name: kind, fields } = heap.get(id) as Shape & { kind: 'object' };
    const holder = holderOf(id, names) ?? `a ${kind}`;
    const had = new Set(fieldsIn(old).map((entry) => JSON.stringify(entry)));
    return fields
      .filter((entry) => !had.has(JSON.stringify(entry)))
      .map(([key, value]) => {
        const under = kind === 'Map' && key !== '{…}' ? ` for ${shorten(key, 32)}` : '';
        return `${holder} now holds ${valueText(value, heap)}${under}`;
      });
  });
}

/** The changes to other objects that were there before. */
function fieldChanges({ before, heap, site }: Moment, names: Named[]): string[] {
  const changes = [...before].flatMap(([id, old]) => {
    if (isCollection(old)) return [];
    const [was, shape] = [new Map(fieldsIn(old)), heap.get(id)!];
    const holder = holderOf(id, names);
    const changed = fieldsIn(shape).filter(([name, value]) => !sameValue(was.get(name), value));
    const shrank = old.kind === 'array' && shape.kind === 'array' && shape.length < old.length;
    if (shape.kind === 'array' && (changed.length !== 1 || shrank))
      return [{ name: holder ?? 'an array', value: { id } }];
    return changed.map(([field, value]) => {
      if (shape.kind === 'array') {
        const isOverwrite = [was.get(field), value].every((one) => labelOf(one, heap) !== '');
        return {
          name: `${holder ?? 'slot '}[${field}]`,
          value,
          ...(isOverwrite && { lost: was.get(field) }),
        };
      }
      const own = names.find((one) => one.owner === id && one.field === field)?.name;
      const name = own ?? `${holder ?? valueText({ id }, heap)}.${field}`;
      return { name, field, value, unnamed: !own && !holder };
    });
  });
  // The learner's own words for it, where the statement assigns to just that.
  const written = site.target?.replace(/#/g, '');
  return changes.map((change) => {
    const field = 'field' in change ? change.field : undefined;
    const isLink = !!field && (NEXT.test(field) || PREV.test(field));
    const name =
      (isLink || ('unnamed' in change && change.unnamed)) &&
      changes.length === 1 &&
      written?.endsWith(`.${field}`)
        ? written.replace(/^this\.(?=.*\.)/, '')
        : change.name;
    const lost = 'lost' in change ? `, in place of ${valueText(change.lost, heap)}` : '';
    return nowIs(shorten(name, 40), change.value, heap) + lost;
  });
}

/** What the statement itself did, apart from any change. */
function action({ site, step, heap, variables }: Moment): string | undefined {
  const code = shorten(site.text, 60);
  const result = valueText(step.result, heap);
  switch (site.kind) {
    case 'test':
    case 'loop':
    case 'switch':
      return code === result ? 'The loop goes round' : `${code} is ${result}`;
    case 'call': {
      const given = variables.filter(({ local, name }) => local && name !== 'this');
      const list = given.map(({ value }) => valueText(value, heap)).join(', ');
      return code ? `Calls ${code}(${list})` : `Calls a function${list && ` with ${list}`}`;
    }
    case 'return':
      return isUndefined(step.result) && !code.startsWith('return ')
        ? 'Returns'
        : `Returns ${result}`;
    case 'throw':
      return `Throws: ${code.replace(/^throw /, '')}`;
    case 'jump':
      return code.startsWith('break') ? 'Breaks out' : 'Goes on to the next turn';
    default:
      return step.result === undefined ? undefined : `${code} gave ${result}`;
  }
}

/** An assignment that gave its target what it had already, as `head = head.next` does on a ring of one. */
function unchanged({ site, variables, heap }: Moment): string | undefined {
  const [first, ...path] = site.target?.replace(/#/g, '').split('.') ?? [];
  const value = path.reduce(
    (owner, field) => fieldsIn(heap.get(idIn(owner) ?? 0)).find(([name]) => name === field)?.[1],
    variables.find(({ name }) => name === first)?.value,
  );
  if (value === undefined) return undefined;
  const name = shorten(site.target!, 40);
  return isNode(heap.get(idIn(value) ?? 0))
    ? `${name} still points to ${nodeName(idIn(value)!, heap)}`
    : `${name} is still ${valueText(value, heap)}`;
}

/** Tells what each step changed. It must be given every moment, in order. */
export function createCaptioner({ output, entriesAt }: Terminal) {
  const known = new Map<string, Value>();
  let printed = 0;
  let lastFrame = 0;

  return (moment: Moment, names: Named[]): string => {
    const { variables, step, site, heap } = moment;
    const assigned = variables.filter(({ id, local, name, value }) => {
      const key = `${local ? step.frame : ''} ${id}`;
      const isNew = !known.has(key);
      const changed = !sameValue(known.get(key), value);
      known.set(key, value);
      return changed && name !== 'this' && !(isNew && site.kind === 'call');
    });
    const changes = [
      ...fieldChanges(moment, names),
      ...additions(moment, names),
      ...assigned.map(({ name, value }) => nowIs(name, value, heap)),
    ];
    const prints = output
      .slice(entriesAt(printed), entriesAt(step.printed))
      .map((line) => `Prints "${shorten(line, 60)}"`);
    printed = step.printed;
    const more = changes.length > MOST_CHANGES ? ['More has changed'] : [];
    const said = [
      ...changes.slice(0, MOST_CHANGES),
      ...more,
      ...prints.slice(0, 1),
      action(moment) ?? [],
    ].flat();
    // After a call, the change may have been told already.
    if (!said.length && lastFrame === step.frame) said.push(...[unchanged(moment) ?? []].flat());
    lastFrame = step.frame;
    return `${said.join('. ') || `${shorten(site.text, 60)} is done`}.`;
  };
}
