/* Which fields are links is read from the whole run, so that they may have any name. */
import type { Recording } from './recording.js';

/** The fields by which a node leads on, and back. */
export interface LinkNames {
  next: string;
  prev?: string;
}

/** These are links even if they never lead anywhere. */
const NEXT = /^_*(next(_?(node|ptr))?|nxt|link)$/i;
const PREV = /^_*(prev(ious)?(_?(node|ptr))?|prv)$/i;
/** These only tell which of two links leads back. */
const BACKWARD = /prev|prior|^_*(pre|left|back|before|ant|ccw|counter|anti|[lb]link)/i;

/** All that an object ever was: its class, and each field with the objects that it led to. */
interface Life {
  name: string;
  fields: Map<string, Set<number>>;
}

function livesIn({ steps }: Recording): Map<number, Life> {
  const lives = new Map<number, Life>();
  for (const { shapes } of steps) {
    for (const [id, shape] of shapes) {
      if (shape.kind !== 'object' || /^(Map|Set)$/.test(shape.name)) continue;
      const life = lives.get(id) ?? { name: shape.name, fields: new Map<string, Set<number>>() };
      lives.set(id, life);
      for (const [name, value] of shape.fields) {
        const isObject = typeof value === 'object';
        const to = isObject && value && 'id' in value ? value.id : undefined;
        const isText = isObject && value && 'text' in value && value.text !== 'undefined';
        if (isObject && !isText && !life.fields.has(name)) life.fields.set(name, new Set());
        if (to) life.fields.get(name)!.add(to);
        // A field that holds a plain value is noted under a name that no link can have.
        if (!isObject) life.fields.set(`=${name}`, new Set());
      }
    }
  }
  return lives;
}

/** The last node of a chain may never be given its link. */
function isAlike(from: Life, field: string, to: Life | undefined): boolean {
  if (!to) return false;
  if (from.name && from.name === to.name) return true;
  if (to.fields.has(field)) return from.name === to.name || !!to.fields.get(field)!.size;
  const names = [...to.fields.keys()];
  return !from.name && !to.name && !!names.length && names.every((name) => from.fields.has(name));
}

/** Every object that is ever a node, with the names of its links. */
export function findLinks(recording: Recording): Map<number, LinkNames> {
  const lives = livesIn(recording);
  /** By class: the fields that led to an object of the same shape, with how often. */
  const found = new Map<string, Map<string, number>>();
  const ends = new Map<number, string>();
  for (const life of lives.values()) {
    const fields = found.get(life.name) ?? new Map<string, number>();
    found.set(life.name, fields);
    for (const [field, targets] of life.fields) {
      for (const to of targets) {
        if (!isAlike(life, field, lives.get(to))) continue;
        fields.set(field, (fields.get(field) ?? 0) + 1);
        if (!BACKWARD.test(field)) ends.set(to, field);
      }
    }
  }

  const mirrors = new Map<string, boolean>();
  /** Whether `back` mostly leads to a node whose `on` leads here. */
  function isMirror(on: string, back: string): boolean {
    const key = `${on} ${back}`;
    if (!mirrors.has(key)) {
      let balance = 0;
      for (const [id, { fields }] of lives) {
        for (const to of fields.get(back) ?? [])
          if (to !== id) balance += lives.get(to)?.fields.get(on)?.has(id) ? 1 : -2;
      }
      mirrors.set(key, balance > 0);
    }
    return mirrors.get(key)!;
  }

  const links = new Map<number, LinkNames>();
  for (const [id, { name, fields }] of lives) {
    const uses = (field: string) => found.get(name)!.get(field) ?? 0;
    const own = [...fields.keys()]
      .filter((field) => uses(field) || NEXT.test(field) || PREV.test(field))
      .sort((a, b) => Math.sign(uses(b)) - Math.sign(uses(a)));
    const next =
      own.find((field) => NEXT.test(field) && (uses(field) || fields.get(field)!.size)) ??
      own.find((field) => !BACKWARD.test(field)) ??
      ends.get(id) ??
      own.find(uses);
    if (next === undefined) continue;
    const others = own.filter((field) => field !== next);
    const prev =
      others.find((field) => BACKWARD.test(field)) ?? others.find((field) => isMirror(next, field));
    links.set(id, { next, prev });
  }
  return links;
}
