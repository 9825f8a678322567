import { placeIn } from './hash-ring.js';
import { source } from './code.js';
import { hashingSteps } from './steps.js';
import { checksFor, type LessonItem } from '../input.js';
import type { Lesson } from '../lesson.js';

/** The input of `consistentHashing`. A number is a place from 0 to `space − 1`, and a name is hashed to one. */
export interface ConsistentHashingInput {
  /** How many places the ring has. */
  space?: number;
  /** No two may have the same place. */
  servers?: readonly LessonItem[];
  keys?: readonly LessonItem[];
  /** A server that then joins. It has a default only if neither `servers` nor `leave` is given. */
  join?: LessonItem;
  /** A server that leaves, after any has joined. */
  leave?: LessonItem;
}

/** The defaults, as places out of 100. */
const SERVERS = [12, 40, 84];
const KEYS = [5, 25, 33, 47, 55, 72, 79, 94];
const JOIN = 62;

/** A key belongs to the first server at or after it. The result is `rows.owners` and `stats.moved`. */
export function consistentHashing(input: ConsistentHashingInput = {}): Lesson<LessonItem> {
  const check = checksFor('consistentHashing');
  const given = check.fields('input', input, ['space', 'servers', 'keys', 'join', 'leave']);
  const { space: givenSpace = 100, leave } = given;
  const space = check.integer('space', givenSpace, 1, 2 ** 32);
  const scaled = (places: number[]) => [
    ...new Set(places.map((place) => Math.floor((place * space) / 100))),
  ];
  const { servers: givenServers = scaled(SERVERS), keys: givenKeys = scaled(KEYS) } = given;

  const checkPlace = (field: string, value: LessonItem) =>
    typeof value === 'number'
      ? check.integer(field, value, 0, space - 1)
      : check.item(field, value);
  const taken = new Map<number, LessonItem>();
  function checkServer(field: string, value: LessonItem) {
    const place = placeIn(space, checkPlace(field, value));
    if (taken.has(place)) {
      const allowed = `a server with a place of its own (server ${taken.get(place)} is at ${place})`;
      check.refuse(field, allowed, value, true);
    }
    taken.set(place, value);
    return value;
  }
  const servers = check.list('servers', givenServers, checkServer, 1, 100);
  const keys = check.list('keys', givenKeys, checkPlace);
  const unplanned = given.servers === undefined && leave === undefined;
  const { join = unplanned ? scaled([JOIN]).find((at) => !taken.has(at)) : undefined } = given;
  if (join !== undefined) checkServer('join', join);
  if (leave !== undefined && !(taken.size > 1 && [...taken.values()].includes(leave))) {
    check.refuse(
      'leave',
      'one of the servers, and not the only one',
      check.item('leave', leave),
      true,
    );
  }

  const checked = {
    space,
    servers,
    keys,
    ...(join !== undefined && { join }),
    ...(leave !== undefined && { leave }),
  };
  return {
    title: 'Consistent hashing',
    input: checked,
    picture: { rotate: 'pointer', showPointer: false, showOriginal: false, showRotation: false },
    ...source,
    steps: () => hashingSteps(checked),
  };
}
