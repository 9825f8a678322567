import { consistentHashing } from '@clist/core/lessons';
import { expect, test } from 'vitest';
import {
  answersTo,
  expectToTeach,
  onRandomInput,
  runListing,
  stepsOf,
  times,
} from './lesson-checks.ts';

function ownerOf(place, servers, space) {
  while (!servers.includes(place)) place = (place + 1) % space;
  return place;
}

test('agrees with walking place by place, as do its listing and its colours', () => {
  onRandomInput((random) => {
    const space = 1 + random(40);
    const servers = [...new Set(times(1 + random(5), () => random(space)))];
    const keys = times(random(12), () => random(space));
    const join = [random(space)].find((place) => random(3) && !servers.includes(place));
    const joined = join === undefined ? servers : [...servers, join];
    const leave = joined.length > 1 && random(2) ? joined[random(joined.length)] : undefined;
    const after = joined.filter((server) => server !== leave);
    const owners = keys.map((key) => ownerOf(key, after, space));
    const moved = keys.filter((key, i) => ownerOf(key, servers, space) !== owners[i]).length;
    const modulo = (some) => keys.map((key) => some[key % some.length]);
    const movedByModulo = modulo(servers).filter((old, i) => old !== modulo(after)[i]).length;

    const lesson = consistentHashing({ space, servers, keys, join, leave });
    const steps = stepsOf(lesson);
    const { rows, stats, pins, colors, list } = steps.at(-1);
    expect([rows.owners, stats]).toEqual([owners, { servers: after.length, moved, movedByModulo }]);
    expect(runListing('consistentHashing', lesson)).toEqual({ owners, moved });
    expect(pins.map(({ color }) => color)).toEqual(
      owners.map((owner) => colors[list.toOriginal().indexOf(owner) + 1]),
    );
    for (const answer of answersTo(steps, /must move/)) expect(answer).toBe(moved);
    for (const answer of answersTo(steps, /to join/)) {
      expect(answer).toBe(`Server ${ownerOf(join, servers, space)}`);
    }
    for (const answer of answersTo(steps, /to leave/)) {
      expect(answer).toBe(`Server ${ownerOf(leave, after, space)}`);
    }
  });
});

test('hashes names as its listing does, and moves keys only to a server that joins', () => {
  onRandomInput((random) => {
    const keys = times(8, () => `${['key', 'é', '😀'][random(3)]}${random(1000)}`);
    const input = { space: 1000 + random(2 ** 31), servers: ['A', 'B', 'C'], keys };
    const before = stepsOf(consistentHashing(input)).at(-1).rows.owners;
    const lesson = consistentHashing({ ...input, join: 'D' });
    const { rows, stats } = stepsOf(lesson).at(-1);
    expect(rows.owners.filter((now, i) => now !== before[i])).toEqual(
      times(stats.moved, () => 'D'),
    );
    expect(runListing('consistentHashing', lesson)).toEqual({
      owners: rows.owners,
      moved: stats.moved,
    });
  });
});

test('by default moves a quarter of the keys, where key % n moves three quarters', () => {
  const { stats, rows } = stepsOf(consistentHashing()).at(-1);
  expect([rows.keys.length, stats.moved, stats.movedByModulo]).toEqual([8, 2, 6]);
  expectToTeach(consistentHashing());
});

test('gives every owner of many keys, but draws few at a time', () => {
  const steps = stepsOf(consistentHashing({ servers: [49, 99], keys: times(100, (i) => i) }));
  expect(steps.at(-1).rows.owners).toEqual(times(100, (i) => (i < 50 ? 49 : 99)));
  expect(Math.max(...steps.map(({ pins }) => pins.length))).toBe(60);
});

test.each([
  [{ space: 0 }, 'space'],
  [{ servers: [] }, 'the length of servers'],
  [{ servers: [1, 100] }, 'servers[1]'],
  [{ space: 1, servers: ['A', 'B'] }, 'servers[1]'],
  [{ keys: [1, 2, -1] }, 'keys[2]'],
  [{ servers: [1], join: 1 }, 'join'],
  [{ servers: [1, 2], leave: 3 }, 'leave'],
  [{ servers: [1], leave: 1 }, 'leave'],
])('refuses %j', (input, field) => {
  expect(() => consistentHashing(input)).toThrow(`consistentHashing: expected ${field} to be`);
});
