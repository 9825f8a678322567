import { capital } from './explain-memory.js';
import {
  fieldsIn,
  freedAt,
  idIn,
  isUnfreed,
  isCollection,
  isText,
  isUndefined,
  isUnset,
  sameValue,
  valueAt,
  type Heap,
  type Moment,
} from './heap.js';
import type { Named } from './names.js';
import { isNode, labelOf, nodeName, nodeText } from './nodes.js';
import { namesIn } from './paths.js';
import type { Shape, TerminalText, Value } from './recording.js';
import type { Terminal } from './terminal.js';
import { shorten, valueText } from './value-text.js';

const MOST_CHANGES = 3;

function nowIs(name: string, value: Value | undefined, heap: Heap): string {
  const id = idIn(value);
  if (isUnset(value)) return `${name} has no value yet`;
  if (!isNode(id, heap)) return `${name} is now ${valueText(value, heap)}`;
  const freed = freedAt(heap.get(id)) === undefined ? '' : ', which was freed';
  return `${name} now points to ${nodeName(id, heap)}${freed}`;
}

const holderOf = (id: number, names: Named[]) =>
  names.find(({ value }) => idIn(value) === id)?.name;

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

/** The blocks that were freed at this step. */
function frees({ before, heap }: Moment): string[] {
  const ids = [...before]
    .filter(([id, old]) => isUnfreed(old) && freedAt(heap.get(id)) !== undefined)
    .map(([id]) => id);
  if (ids.length > 2) return [`${ids.length} blocks are freed`];
  return ids.map((id) => `${isNode(id, heap) ? capital(nodeText(id, heap)) : 'A block'} is freed`);
}

/** The changes to other objects that were there before. */
function fieldChanges({ before, heap, site }: Moment, names: Named[]): string[] {
  const changes = [...before].flatMap(([id, old]) => {
    if (isCollection(old) || freedAt(heap.get(id)) !== undefined) return [];
    const [was, shape] = [new Map(fieldsIn(old)), heap.get(id)!];
    const holder = holderOf(id, names);
    const changed = fieldsIn(shape).filter(([name, value]) => !sameValue(was.get(name), value));
    const shrank = old.kind === 'array' && shape.kind === 'array' && shape.length < old.length;
    if (shape.kind === 'array' && (changed.length !== 1 || shrank))
      return [{ name: holder ?? `the ${heap.words.array}`, value: { id } }];
    return changed.map(([field, value]) => {
      if (shape.kind === 'array') {
        const isOverwrite = [was.get(field), value].every(
          (one) => !isUnset(one) && labelOf(one, heap) !== '',
        );
        return {
          name: `${holder ?? 'slot '}[${field}]`,
          value,
          ...(isOverwrite && { lost: was.get(field) }),
        };
      }
      const own = names.find((one) => one.owner === id && one.field === field)?.name;
      const name = own ?? (holder ?? valueText({ id }, heap)) + heap.words.member + field;
      const { next, prev } = heap.links.get(id) ?? {};
      return {
        name,
        field,
        value,
        asWritten: field === next || field === prev || (!own && !holder),
      };
    });
  });
  // The learner's own words for it, where the statement assigns to just that.
  const written = site.target?.replace(/#/g, '');
  const ownField = new RegExp(`^${heap.words.self.replace(/\W/g, '')}(\\.|->)(?=.*(\\.|->))`);
  return changes.map((change) => {
    const isWritten =
      'field' in change &&
      change.asWritten &&
      changes.length === 1 &&
      namesIn(written ?? '')
        .slice(1)
        .at(-1) === change.field;
    const name = isWritten ? written!.replace(ownField, '') : change.name;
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
      if (step.result === undefined) return `Tests ${code}`;
      return code === result ? 'The loop goes round' : `${code} is ${result}`;
    case 'call': {
      const given = variables.filter(({ local, name }) => local && name !== heap.words.self);
      const list = given.map(({ value }) => valueText(value, heap)).join(', ');
      return code ? `Calls ${code}(${list})` : `Calls a function${list && ` with ${list}`}`;
    }
    case 'return':
      return ((isUndefined(step.result) || step.result === null) && /^(return|\}|)$/.test(code)) ||
        step.result === undefined
        ? 'Returns'
        : `Returns ${result}`;
    case 'throw':
      return code.startsWith('raise')
        ? code.replace(/^raise\b/, 'Raises:')
        : `Throws: ${code.replace(/^throw /, '')}`;
    case 'jump':
      return code.startsWith('break') ? 'Breaks out' : 'Goes on to the next turn';
    default:
      return step.result === undefined ? undefined : `${code} gave ${result}`;
  }
}

/** An assignment that gave its target what it had already, as `head = head.next` does on a ring of one. */
function unchanged(moment: Moment): string | undefined {
  const { site, heap } = moment;
  const value = site.target ? valueAt(site.target, moment) : undefined;
  if (value === undefined) return undefined;
  const [name, id] = [shorten(site.target!, 40), idIn(value)];
  return isNode(id, heap)
    ? `${name} still points to ${nodeName(id, heap)}`
    : `${name} is still ${valueText(value, heap)}`;
}

/** The first line that was printed, and the first that was read. */
function exchanges(texts: TerminalText[]): string[] {
  return [undefined, 'typed'].flatMap((kind) => {
    const own = texts.filter((one) => one.kind === kind).map(({ text }) => text);
    if (!own.length) return [];
    const text = own.join('');
    const lines = text.split('\n').filter((one) => one.trim());
    const blank = text.includes('\n') ? 'a line end' : 'a space';
    const what =
      lines.length > 2
        ? `${lines.length} lines`
        : lines.length
          ? `"${shorten(lines[0]!, 60)}"`
          : blank;
    return `${kind ? 'Reads' : 'Prints'} ${what}`;
  });
}

/** Tells what each step changed. It must be given every moment, in order. */
export function createCaptioner(terminal: Terminal) {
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
      return (
        changed &&
        name !== heap.words.self &&
        !isText(value, 'function') &&
        !(isNew && site.kind === 'call')
      );
    });
    const changes = [
      ...fieldChanges(moment, names),
      ...additions(moment, names),
      ...frees(moment),
      ...assigned.map(({ name, value }) => nowIs(name, value, heap)),
    ];
    const prints = exchanges(terminal.between(printed, step.printed));
    printed = step.printed;
    const more = changes.length > MOST_CHANGES ? ['More has changed'] : [];
    const said = [
      ...changes.slice(0, MOST_CHANGES),
      ...more,
      ...prints,
      action(moment) ?? [],
    ].flat();
    // After a call, the change may have been told already.
    if (!said.length && lastFrame === step.frame) said.push(...[unchanged(moment) ?? []].flat());
    lastFrame = step.frame;
    return `${said.join('. ') || `${shorten(site.text, 60)} is done`}.`;
  };
}
