import { tournament } from '@clist/core/lessons';
import { expect, test } from 'vitest';
import {
  answersTo,
  expectToTeach,
  onRandomInput,
  runListing,
  stepsOf,
  times,
} from './lesson-checks.ts';

const pair = (game) => game.map(String).sort().join();

test('draws and lists every pair once, and no one twice in a round', () => {
  onRandomInput((random) => {
    const count = 2 + random(13);
    const named = random(2);
    const all = times(count, (i) => (named ? `P${i}` : i + 1));
    const pairs = all.flatMap((a, i) => all.slice(0, i).map((b) => pair([a, b]))).sort();
    const result = { rounds: pairs.length / Math.floor(count / 2), games: pairs.length };

    const lesson = tournament({ players: named ? all : count });
    const steps = stepsOf(lesson);
    expect(steps.at(-1).stats).toEqual(result);
    const played = steps.filter(({ line }) => lesson.code[line - 1].includes('schedule.push'));
    const drawn = played.map(({ list, chords, center }) => [
      ...(center === 'bye' ? [] : [[all[0], list.head]]),
      ...chords
        .filter(({ mark }) => mark === 'active')
        .map(({ from, to }) => [list.moveTo(from).head, list.moveTo(to).head]),
    ]);
    expect(drawn.flat().map(pair).sort()).toEqual(pairs);
    for (const round of drawn) expect(new Set(round.flat()).size).toBe(2 * round.length);
    expect(played.map(({ rows }) => rows.round)).toEqual(
      drawn.map((round) => round.map((game) => game.join(' v '))),
    );
    expect(runListing('tournament', lesson)).toEqual({ ...result, schedule: drawn });

    expect(answersTo(steps, /rounds would/)).toEqual([
      stepsOf(tournament({ players: count + 1 })).at(-1).stats.rounds,
    ]);
    for (const step of steps) {
      for (const answer of answersTo([step], /Whom/)) {
        const [, asked] = /(\S+) play\?/.exec(step.question.prompt);
        const games = step.rows.round.map((game) => pair(game.split(' v ')));
        expect(games).toContain(pair([asked, answer]));
      }
    }
  });
});

test('by default asks about rounds and opponents', () => {
  expect(answersTo(stepsOf(tournament()), /./)).toEqual([5, 'Di', 'Cy', 7]);
  expectToTeach(tournament());
});

test.each([
  [{ players: 1 }, 'players'],
  [{ players: 101 }, 'players'],
  [{ players: ['Ada'] }, 'the length of players'],
  [{ players: ['Ada', 1, '1'] }, 'players[2]'],
])('refuses %j', (input, field) => {
  expect(() => tournament(input)).toThrow(`tournament: expected ${field} to be`);
});
