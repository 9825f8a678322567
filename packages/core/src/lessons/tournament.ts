import { CList } from '../index.js';
import { asker } from './asker.js';
import { plural } from './display.js';
import { checksFor, type LessonItem } from './input.js';
import type { Lesson, Line, Question, Step } from './lesson.js';
import { listing } from './listing.js';

/** The input of `tournament`. It has a default. */
export interface TournamentInput {
  /** How many, or their names. */
  players?: number | readonly LessonItem[];
}

const { source, lineOf } = listing(`
function tournament({ players }) {
  const all = listOf(players);
  const isEven = all.length % 2 === 0;
  const middle = isEven ? all.shift() : null;
  const schedule = [];
  let ring = CList.from(all);
  for (let turn = 0; turn < ring.size; turn++) {
    const round = [];
    if (isEven) round.push([middle, ring.head]);
    for (let i = 1; i < ring.size / 2; i++) {
      round.push([ring.at(i), ring.at(-i)]);
    }
    schedule.push(round);
    ring = ring.forward();
  }
  const games = schedule.flat().length;
  return { rounds: ring.size, games, schedule };
~
~ function listOf(players) {
~   if (Array.isArray(players)) return [...players];
~   return CList.fromRange(1, players).toArray();
~ }
}`);

/** On a larger ring the chords of past rounds would be a blur. */
const MAX_WITH_PAST = 11;

function* run(all: readonly LessonItem[]): Generator<Step<LessonItem>> {
  const ask = asker();
  const even = all.length % 2 === 0;
  let list = CList.from(even ? all.slice(1) : all);
  const reach = (list.size - 1) / 2;
  const who = (player?: LessonItem) => (typeof player === 'number' ? `player ${player}` : player);
  const past: Line[] = [];
  let chords: Line[] = [];
  let round: string[] = [];
  let [rounds, games] = [0, 0];
  const step = (piece: string, caption: string, question?: Question): Step<LessonItem> => ({
    list,
    caption,
    line: lineOf(piece),
    question,
    center: even ? `${all[0]}` : 'bye',
    chords: [...chords, ...past],
    rows: { round },
    stats: { rounds, games },
  });
  const chord = (i: number): Line => ({
    from: list.forward(i).ptr,
    to: list.backward(i).ptr,
    mark: 'active',
  });
  const game = (i: number) => `${list.at(i)} v ${list.at(-i)}`;
  const headGame = () => (even ? [`${all[0]} v ${list.head}`] : []);
  const headText = () =>
    even ? `${who(list.head)} plays ${who(all[0])}` : `${who(list.head)} has a bye, and rests`;

  yield step(
    'let ring',
    `Each of ${all.length} players must meet every other once. ${even ? `So ${who(all[0])} stays in the middle, and leaves an odd number on the ring.` : 'Their number is odd, so all sit on the ring, and one rests in each round.'}`,
  );
  round = headGame();
  yield step('if (isEven)', `The pointer picks out one player on the ring: ${headText()}.`);
  for (let i = 1; i <= reach; i++) {
    chords = [...chords, chord(i)];
    round = [...round, game(i)];
    yield step(
      'ring.at(i)',
      `A chord is a game. It joins ${who(list.at(i))} and ${who(list.at(-i))}, who sit ${plural(i, 'seat')} to either side of the pointer.`,
    );
  }
  const total = (all.length * (all.length - 1)) / 2;
  for (;;) {
    rounds++;
    games += round.length;
    yield step(
      'schedule.push',
      `Round ${rounds} has ${plural(round.length, 'game')}, and no one plays twice in it.${rounds > 1 ? ' Its chords have a slope that no earlier round had, so every pair is new.' : ''}`,
      rounds === 1
        ? ask('rounds', () => ({
            prompt: `A round has ${plural(round.length, 'game')}. How many rounds will ${all.length} players need?`,
            right: list.size,
            wrong: [even ? all.length : all.length - 1, total, round.length],
            why: `There are ${plural(total, 'pair')}, and each round takes ${round.length}.`,
          }))
        : undefined,
    );
    if (rounds === list.size) break;
    if (list.size <= MAX_WITH_PAST) {
      past.push(...chords.map((line) => ({ ...line, mark: 'muted', description: '' })));
    }
    list = list.forward();
    const seats = Array.from({ length: reach }, (_, at) => at + 1);
    chords = seats.map(chord);
    round = [...headGame(), ...seats.map(game)];
    const seat = rounds === 1 ? -1 : reach;
    yield step(
      'forward',
      `The pointer moves on one seat, and the chords turn with it. Now ${headText()}.`,
      rounds === 1 || rounds === 3
        ? ask(`round ${rounds}`, () => ({
            prompt: `The pointer moves on to ${who(list.head)}. Whom will ${who(list.at(seat))} play?`,
            right: list.at(-seat)!,
            ofItems: true,
            wrong: [...list.forward(seat + 1).take(Math.min(3, list.size - 1)), list.head!],
            why: `Both sit ${plural(Math.abs(seat), 'seat')} from the pointer, on opposite sides.`,
          }))
        : undefined,
    );
  }
  yield step(
    'return',
    `The pointer has been at every seat. In ${plural(rounds, 'round')} and ${plural(games, 'game')}, every pair has met exactly once.`,
    ask('more', () => ({
      prompt: `How many rounds would ${all.length + 1} players need?`,
      right: even ? rounds + 2 : rounds,
      wrong: [rounds, rounds + 1, rounds + 2],
      why: even
        ? 'With an odd number, nobody stays in the middle. The ring gains two seats, and each seat is a round.'
        : 'The newcomer stays in the middle, and plays whoever would have had the bye.',
    })),
  );
}

/** The circle method pairs everyone with everyone. The result is `stats.rounds` and `stats.games`. */
export function tournament(input: TournamentInput = {}): Lesson<LessonItem> {
  const check = checksFor('tournament');
  const given = check.fields('input', input, ['players']);
  const { players: givenPlayers = ['Ada', 'Bo', 'Cy', 'Di', 'Eli', 'Fay'] } = given;
  const names = new Set<string>();
  function checkPlayer(field: string, value: LessonItem) {
    const player = check.item(field, value);
    if (names.has(`${player}`)) check.refuse(field, 'a name that no other player has', value, true);
    names.add(`${player}`);
    return player;
  }
  const players = Array.isArray(givenPlayers)
    ? check.list('players', givenPlayers, checkPlayer, 2, 100)
    : check.integer('players', givenPlayers, 2, 100);
  return {
    title: 'A round-robin tournament',
    input: { players },
    picture: { rotate: 'pointer', showLinks: false, showOriginal: false, showRotation: false },
    ...source,
    steps: () => run(Array.isArray(players) ? players : CList.fromRange(1, players).toArray()),
  };
}
