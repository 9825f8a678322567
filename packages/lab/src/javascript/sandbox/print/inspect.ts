/* A value as Node's console writes it. An error has no stack, as that would name no file. */
import { classOf, isListLike, targetOf } from '../fields.js';
import { stateOf } from '../node/promises.js';
import { bracket, inColumns } from './layout.js';

export const CUSTOM = Symbol.for('nodejs.util.inspect.custom');

export interface InspectOptions {
  depth?: number | null;
  breakLength?: number;
  maxArrayLength?: number | null;
  compact?: boolean | number;
}

const ESCAPES: Record<string, string> = {
  '\b': '\\b',
  '\t': '\\t',
  '\n': '\\n',
  '\f': '\\f',
  '\r': '\\r',
  '\\': '\\\\',
};

function quote(text: string): string {
  const marks = text.includes('${') ? ["'", '"'] : ["'", '"', '`'];
  const mark = marks.find((one) => !text.includes(one)) ?? "'";
  const hex = (sign: string) => sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0');
  const inside = text.replace(/[\p{Cc}\\]/gu, (sign) => ESCAPES[sign] ?? `\\x${hex(sign)}`);
  return mark + inside.replaceAll(mark, `\\${mark}`) + mark;
}

/** A value that is no object, with a string left bare. */
export function plainText(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

const several = (count: number, what: string) => `${count} ${what}${count > 1 ? 's' : ''}`;

function functionText(value: object, kind: string): string {
  const { name } = value as { name?: unknown };
  const named = typeof name === 'string' && name;
  if (!/^class\b/.test(Function.prototype.toString.call(value))) {
    return `[${kind}${named ? `: ${named}` : ' (anonymous)'}]`;
  }
  const parent = (Object.getPrototypeOf(value) as { name?: string } | null)?.name;
  return `[class ${named || '(anonymous)'}${parent ? ` extends ${parent}` : ''}]`;
}

/** The text of an object that is known by it, and not by its fields. */
function ownText(value: object, kind: string): string {
  if (typeof value === 'function') return functionText(value, classOf(value) || 'Function');
  if (value instanceof RegExp) return String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof Error) {
    const name = value.name === 'Error' && kind.endsWith('Error') ? kind : value.name;
    return value.message ? `${name}: ${value.message}` : name;
  }
  const isBoxed = value instanceof Number || value instanceof String || value instanceof Boolean;
  return isBoxed ? `[${kind}: ${inspect(value.valueOf())}]` : '';
}

function keysOf(value: object): PropertyKey[] {
  const isIndexed = isListLike(value) || value instanceof String;
  // Listing the keys of a long array would cost its length.
  if (isIndexed && (value as unknown[]).length > 1000) return [];
  return Reflect.ownKeys(value).filter(
    (key) =>
      Object.prototype.propertyIsEnumerable.call(value, key) &&
      !(isIndexed && typeof key === 'string' && /^\d+$/.test(key)) &&
      !(value instanceof Error && (key === 'name' || key === 'message')),
  );
}

const keyText = (key: PropertyKey) =>
  typeof key === 'string' && !/^[a-z_]\w*$/i.test(key) ? quote(key) : String(key);

export function inspect(root: unknown, options: InspectOptions = {}): string {
  const { depth = 2, breakLength: width = 80, maxArrayLength = 100, compact } = options;
  const [deepest, most] = [depth ?? Infinity, maxArrayLength ?? Infinity];
  const around: object[] = [];
  /** The objects that hold themselves, in the order in which that was found. */
  const circular: object[] = [];
  let lastOpened = 0;

  function text(value: unknown, indent: number): string {
    if (typeof value === 'string') {
      const isLong = value.length > 16 && value.length > width - indent - 4;
      const lines = isLong ? value.match(/[^\n]*\n|[^\n]+/g)! : [value];
      return lines.map(quote).join(` +\n${' '.repeat(indent + 2)}`);
    }
    if (Object(value) !== value) return plainText(value);
    const object = targetOf(value as object);
    const custom: unknown = Reflect.get(object, CUSTOM);
    if (typeof custom === 'function' && !Object.hasOwn(object, 'constructor')) {
      const made: unknown = custom.call(value, deepest - around.length, options, inspect);
      if (typeof made === 'string') return made.replaceAll('\n', `\n${' '.repeat(indent)}`);
      if (made !== value) return text(made, indent);
    }
    if (!around.includes(object)) return objectText(object, indent);
    return `[Circular *${circular.indexOf(object) + 1 || circular.push(object)}]`;
  }

  function field(object: object, key: PropertyKey, indent: number): string {
    const found = Object.getOwnPropertyDescriptor(object, key)!;
    const ways = [found.get && 'Getter', found.set && 'Setter'].filter(Boolean);
    return ways.length ? `[${ways.join('/')}]` : text(found.value, indent);
  }

  /** What a collection holds, up to the limit, and how many more it has. */
  function members(object: object, indent: number): [entries: string[], more: number] {
    const entries: string[] = [];
    if (isListLike(object)) {
      let at = 0;
      while (at < object.length && entries.length < most) {
        const from = at;
        if (!Object.hasOwn(object, at)) {
          at = Number(Object.keys(object).find((key) => +key > from) ?? object.length);
        }
        entries.push(
          at > from ? `<${several(at - from, 'empty item')}>` : field(object, at++, indent),
        );
      }
      return [entries, object.length - at];
    }
    if (object instanceof Map || object instanceof Set) {
      for (const [key, value] of object.entries()) {
        if (entries.length >= most) break;
        const label = object instanceof Map ? `${text(key, indent)} => ` : '';
        entries.push(label + text(value, indent));
      }
      return [entries, object.size - entries.length];
    }
    if (object instanceof WeakMap || object instanceof WeakSet) return [['<items unknown>'], 0];
    if (!(object instanceof Promise)) return [[], 0];
    const [state, value] = stateOf(object);
    if (state === 'pending') return [['<pending>'], 0];
    return [[(state === 'rejected' ? '<rejected> ' : '') + text(value, indent)], 0];
  }

  function objectText(object: object, indent: number): string {
    const isList = isListLike(object);
    const isBare = !Object.getPrototypeOf(object);
    const kind = isBare ? '[Object: null prototype]' : classOf(object) || 'Object';
    const own = ownText(object, kind);
    const keys = keysOf(object);
    if (own && !keys.length) return own;

    const isSized = object instanceof Map || object instanceof Set;
    const size = isList ? object.length : isSized ? object.size : undefined;
    const tag: unknown = Reflect.get(object, Symbol.toStringTag);
    const tagged = typeof tag === 'string' && tag !== kind ? ` [${tag}]` : '';
    const name = own || kind + (size === undefined ? '' : `(${size})`) + tagged;
    const isPlain = name === 'Object' || kind === 'Array';
    const [open, close] = [(isPlain ? '' : `${name} `) + (isList ? '[' : '{'), isList ? ']' : '}'];
    const hides = [Promise, WeakMap, WeakSet].some((type) => object instanceof type);
    if (!size && !keys.length && !hides) return open + close;
    if (around.length > deepest) return isBare ? kind : `[${kind}${tagged}]`;

    const level = (lastOpened = around.push(object));
    const [held, more] = members(object, indent + 2);
    const rest = [
      ...(more ? [`... ${several(more, 'more item')}`] : []),
      ...keys.map((key) => `${keyText(key)}: ${field(object, key, indent + 2)}`),
    ];
    around.pop();

    const page = { indent, width };
    const areNumbers = () => held.every((entry) => /^(-?(\d|Infinity$)|NaN$)/.test(entry));
    const isBlock = isList && held.length > 6 && compact !== false;
    const rows = isBlock ? inColumns(held, areNumbers(), page) : held;
    // Only the three innermost levels may share a line.
    const mayJoin = compact !== false && rows === held && lastOpened - level < 3;
    const mark = circular.includes(object) ? `<ref *${circular.indexOf(object) + 1}> ` : '';
    // The space after a mark or an own text does not count towards the width.
    const room = { indent, width: width + (mark || own ? 1 : 0) };
    return bracket(mark + open, [...rows, ...rest], close, mayJoin, room);
  }

  return text(root, 0);
}
