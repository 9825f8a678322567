import { CList } from '../index.js';
import { asker } from './asker.js';
import { MAX_ROW, opening } from './display.js';
import { checksFor } from './input.js';
import type { Lesson, Step } from './lesson.js';
import { listing } from './listing.js';

/** The input of `gasStation`. Each field has a default, and the two have the same length. */
export interface GasStationInput {
  /** The fuel to be had at each station. */
  gas?: readonly number[];
  /** The fuel that it takes from each station to the next. */
  cost?: readonly number[];
}

const { source, lineOf } = listing(`
function gasStation({ gas, cost }) {
  let start = 1; // stations count from 1
  let tank = 0;
  let total = 0;
  for (let at = 1; at <= gas.length; at++) {
    const gain = gas[at - 1] - cost[at - 1];
    total += gain;
    tank += gain;
    if (tank < 0) {
      start = at + 1;
      tank = 0;
    }
  }
  if (total < 0) return 'none';
  return start;
}`);

function* run(gas: number[], cost: number[]): Generator<Step<number>> {
  const ask = asker();
  const size = gas.length;
  const gainAt = (station: number) => gas[station - 1]! - cost[station - 1]!;
  const rows = { gas: opening(gas), cost: opening(cost) };
  let list = CList.fromRange(1, size);
  let [start, tank, total] = [1, 0, 0];

  function step(piece: string, caption: string, more?: Partial<Step<number>>): Step<number> {
    const near = list.backward(MAX_ROW).take(Math.min(size, 2 * MAX_ROW));
    const lit = piece === 'tank += gain' && list.ptr <= MAX_ROW ? { [list.ptr]: 'active' } : {};
    return {
      list,
      caption,
      line: lineOf(piece),
      center: `tank ${tank}`,
      notes: Object.fromEntries(near.map((at) => [at, (gainAt(at) > 0 ? '+' : '') + gainAt(at)])),
      marks: Object.fromEntries(near.filter((at) => at < start).map((at) => [at, 'muted'])),
      pointers: start <= size ? { start } : {},
      rows,
      rowMarks: { gas: lit, cost: lit },
      stats: { start, tank, total },
      ...more,
    };
  }

  yield step(
    'let total',
    'From which station can a car with an empty tank drive a whole lap? Each shows its gas less the cost of the road to the next. Try station 1 first.',
  );
  for (let at = 1; at <= size; at++) {
    const before = tank;
    list = list.moveTo(at);
    [tank, total] = [tank + gainAt(at), total + gainAt(at)];
    yield step(
      'tank += gain',
      `The car has ${before}, takes on ${gas[at - 1]} at station ${at}, and needs ${cost[at - 1]} for the road. ${tank < 0 ? `It is ${-tank} short.` : `It reaches station ${(at % size) + 1} with ${tank}.`}`,
      {
        arcs: [
          tank < 0
            ? { from: start, to: at + 0.5, mark: 'bad' }
            : { from: start, to: at + 1, mark: 'active', arrow: true },
        ],
        question:
          before > 0
            ? ask('tank', () => ({
                prompt: `The car brings ${before} to station ${at}, which has ${gas[at - 1]}. The road on costs ${cost[at - 1]}. How much is then in the tank?`,
                right: tank,
                wrong: [gainAt(at), before + gas[at - 1]!, before - cost[at - 1]!],
                why: 'What is left over is carried on: add the gas, and take away the cost.',
              }))
            : undefined,
      },
    );
    if (tank >= 0) continue;
    const failed = start;
    [start, tank] = [at + 1, 0];
    const ruledOut =
      failed < at
        ? `That rules out stations ${failed} to ${at}: the car reached each with 0 or more, so starting there empty is no better.`
        : `That rules out station ${at}.`;
    yield step(
      'start = at',
      `${ruledOut} ${at < size ? `Try ${start} next.` : 'None is left to try.'}`,
      {
        question:
          failed < at && at < size
            ? ask('skip', () => ({
                prompt: `From station ${failed}, the car runs dry after station ${at}. Which is the first station still worth trying?`,
                right: start,
                ofItems: true,
                wrong: [failed + 1, at, ...(start < size ? [start + 1] : [])],
                why: 'A start on the way would only lose the fuel that the car brought there.',
              }))
            : undefined,
      },
    );
  }

  const [works, fails] = ['It can, for certain', 'No, and nor can any other'];
  const question =
    start <= size
      ? ask('lap', () => ({
          prompt: `The pass is over. All the gas less all the costs is ${total}. Can a car from station ${start} finish the lap?`,
          right: total < 0 ? fails : works,
          wrong: [works, fails, 'Only a second pass can tell'],
          why: 'A lap is possible exactly when there is at least as much gas as the roads cost.',
        }))
      : undefined;
  if (total < 0) {
    yield step("'none'", `The roads cost ${-total} more than all the gas, so no start can work.`, {
      question,
      center: 'no lap',
      pointers: {},
      stats: { start: 'none', tank, total },
    });
    return;
  }
  const rest =
    start > 1
      ? `The car reaches station 1 with ${tank}, and the way on to station ${start} never needs more than ${tank - total}.`
      : 'The car got back to station 1, and never ran dry.';
  list = list.moveTo(start);
  const last = step('return start', `${rest} So a lap can start at station ${start}.`, {
    question,
    center: 'a full lap',
    arcs: [{ from: start, to: start + size, mark: 'good', arrow: true }],
  });
  yield { ...last, marks: { ...last.marks, [start]: 'good' } };
}

/** One pass finds where a lap can start. The result is `stats.start`, from 1, or `'none'`. */
export function gasStation(input: GasStationInput = {}): Lesson<number> {
  const check = checksFor('gasStation');
  const given = check.fields('input', input, ['gas', 'cost']);
  const { gas: givenGas = [4, 3, 1, 2, 6, 2, 5, 3], cost: givenCost = [2, 2, 6, 3, 2, 4, 1, 5] } =
    given;
  const amount = (field: string, value: number) => check.integer(field, value, 0, 1e9);
  const gas = check.list('gas', givenGas, amount, 1);
  const cost = check.list('cost', givenCost, amount, 1);
  if (cost.length !== gas.length) {
    check.refuse('cost', `as long as gas, which has ${gas.length}`, cost, true);
  }
  return {
    title: 'The gas station problem',
    input: { gas, cost },
    picture: { rotate: 'pointer', showOriginal: false, showRotation: false },
    ...source,
    steps: () => run(gas, cost),
  };
}
