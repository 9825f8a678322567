import { CListWheel } from '@clist/react';
import { screen } from '@testing-library/react';
import { createRef, StrictMode, useImperativeHandle, useState } from 'react';
import { flushSync } from 'react-dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { seeded } from '../../../core/test/random.ts';
import { PrizeWheel } from '../../stories/recipes/prize-wheel.tsx';
import { all, emulate, film, head, items, painted, render, wind } from './page.tsx';
import { many, mountWheel, NAMES, status, sum, turning, underPointer } from './wheel.tsx';

const PEOPLE = NAMES.map((name, at) => ({ id: at + 11, name }));
const getKey = (person) => person.id;
const names = () => items().map((sector) => sector.textContent);
const lit = () => all('[data-winner]').map((sector) => sector.textContent);
const without = (...gone) => NAMES.filter((name) => !gone.includes(name));
/** Lets promises and React's own tasks run. */
const settled = () =>
  new Promise((resolve) => scheduler.postTask(resolve, { priority: 'background' }));

test('what is drawn, announced and reported is one item, whatever the items do on the way', async () => {
  const random = seeded(1703);
  const pick = (values) => values[random(values.length)];
  const [app, actions] = [createRef(), createRef()];
  const reported = [];
  function Raffle() {
    const [people, setPeople] = useState();
    const [removes, setRemoves] = useState(false);
    useImperativeHandle(app, () => ({ people: people ?? [], setPeople, setRemoves }));
    // Like an app's own lookups, these throw for anyone who has left, or at a wrong ptr.
    const find = ({ id }, ptr) => (people[ptr - 1].id === id ? people[ptr - 1] : undefined);
    return (
      <CListWheel
        items={people?.map((person) => ({ ...person }))}
        getKey={getKey}
        getLabel={(person, ptr) => find(person, ptr).name}
        getWeight={(person, ptr) => find(person, ptr).weight}
        random={() => random(1000) / 1000}
        holdWinner
        actionsRef={actions}
        onValueChange={(id, { name }) => {
          reported.push({ id, name, entered: people.find((each) => each.id === id)?.weight > 0 });
          if (removes) setPeople(people.filter((each) => each.id !== id));
        }}
      />
    );
  }
  render(
    <StrictMode>
      <div style={{ width: 400 }}>
        <Raffle />
      </div>
    </StrictMode>,
  );

  let nextId = 0;
  const entrant = () => ({ id: nextId, name: `P${nextId++}`, weight: pick([0, 1, 1, 2, 3]) });
  const EDITS = [
    (people) => people.toSpliced(random(people.length + 1), 0, entrant()).slice(-9),
    (people) => [entrant(), ...people, entrant(), entrant()].slice(-9),
    (people) => people.toSpliced(random(people.length + 1), 1),
    (people) => people.toReversed(),
    (people) => people.map((person) => ({ ...person, weight: 1 + random(3) })),
    (people) => (random(4) ? people : pick([undefined, null, []])),
  ];
  const canWin = (id) => app.current.people.some((each) => each.id === id && each.weight > 0);
  const counts = { won: 0, wonAfterChange: 0, refused: 0, held: 0 };

  for (let round = 0; round < 90; round++) {
    const edit = () => flushSync(() => app.current.setPeople(pick(EDITS)(app.current.people)));
    flushSync(() => app.current.setRemoves(!!random(3)));
    for (let edits = random(3); edits; edits--) edit();
    const byServer = random(4) > 0;
    const answer = Promise.withResolvers();
    const wanted = pick(app.current.people)?.id ?? -1;
    const options = { toKey: byServer ? answer.promise : undefined, laps: 1 };
    const couldStart = app.current.people.some(({ weight }) => weight > 0);
    reported.length = 0;
    const outcome = flushSync(() =>
      actions.current.spin({ ...options, duration: pick([0, 0.2, 0.2, Infinity]) }),
    ).catch((error) => error);

    let [isAnswered, changes, wasLost] = [false, 0, false];
    const answerAt = random(4);
    for (let step = 0; step < 5 && status() === 'Spinning…'; step++) {
      expect([lit(), reported]).toEqual([[], []]);
      if (step === answerAt) {
        answer.resolve(wanted);
        isAnswered = true;
      } else if (random(2)) wind(1 + random(3));
      else {
        edit();
        changes++;
      }
      wasLost ||= isAnswered && !canWin(wanted) && !reported.length;
      await settled();
    }
    flushSync(() => actions.current.stop());
    wind(70);
    const result = await outcome;
    await settled();

    const isCut = couldStart && !result?.size;
    // A server's draw is lost only when its winner cannot win, and is then refused by name.
    const hasCause = byServer ? wasLost && result?.message?.endsWith(`got ${wanted}`) : changes > 0;
    expect(isCut ? [hasCause, lit(), status().endsWith('wins')] : [true, [], false]).toEqual([
      true,
      [],
      false,
    ]);
    expect(reported).toHaveLength(result?.size ? 1 : 0);
    counts.refused += +(isCut && byServer);
    if (!result?.size) continue;

    const { id, name } = result.head;
    expect([reported, byServer ? wanted : id]).toEqual([[{ id, name, entered: true }], id]);
    counts.won++;
    counts.wonAfterChange += +(changes > 0);
    const seen = () => [underPointer().textContent || head().textContent, lit(), status()];
    expect(seen()).toEqual([name, [name], `${name} wins`]);
    edit();
    wind(70);
    expect(seen()).toEqual([name, [name], `${name} wins`]);
    const others = app.current.people.filter((person) => person.id !== id);
    counts.held += +(others.length === app.current.people.length);
    expect(names().filter((each) => each !== name)).toEqual(others.map((person) => person.name));
  }
  expect(Object.entries(counts).filter(([, count]) => count < 10)).toEqual([]);
});

test('the prize wheel recipe gives each prize once, as it shows', async () => {
  await emulate({ reducedMotion: 'reduce' });
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  render(<PrizeWheel />);
  const prizes = new Set();
  for (let left = 5; left; left--) {
    flushSync(() => screen.getByRole('button').click());
    vi.runOnlyPendingTimers();
    await painted();
    expect([items().length, status()]).toEqual([left, `You won: ${underPointer().textContent}`]);
    prizes.add(lit()[0]);
  }
  expect(prizes.size).toBe(5);
});

describe('toKey', () => {
  test.each([
    [99, 'the value of one of the items, got 99'],
    ['12', 'the value of one of the items, got "12"'],
    [null, 'the value of one of the items, got null'],
    [Promise.resolve(), 'the value of one of the items, got undefined'],
    [13, 'the value of an item that can win, got 13'],
  ])('that cannot win is refused by name (%#)', async (toKey, message) => {
    const { spin, winners } = mountWheel({ items: PEOPLE, getKey, isDisabled: (p) => p.id === 13 });
    await expect(spin({ toKey })).rejects.toThrow(`expected toKey to be ${message}`);
    await film();
    expect([winners(), status()]).toEqual([[], '']);
  });

  test.each([
    [{ items: PEOPLE }, 'Dee', 4],
    [{ items: [5, 0, 7] }, 0, 2],
    [{ items: PEOPLE, getKey: ({ id, name }) => [id, name] }, [13, 'Cy'], 3],
    [{ items: ['a', 'b', 'a'], isDisabled: (_, ptr) => ptr === 1 }, 'a', 3],
  ])('is a key, an item or a label, as is the value (%#)', async (props, toKey, ptr) => {
    const onValueChange = vi.fn();
    const { spin } = mountWheel({ ...props, onValueChange });
    await spin({ toKey, duration: 0 });
    await painted();
    await spin({ toKey, duration: 0 });
    expect(onValueChange.mock.calls).toEqual(Array(2).fill([toKey, props.items[ptr - 1]]));
    expect(+underPointer().dataset.ptr).toBe(ptr);
  });

  test('finds its winner when the last tick changes the items', async () => {
    const onPass = () => wheel.give({ items: NAMES.toReversed() });
    const wheel = mountWheel({ onPass });
    const result = wheel.spin({ toKey: 'Bo', duration: 0.01 });
    await film();
    expect([(await result).head, underPointer().textContent]).toEqual(['Bo', 'Bo']);
  });
});

describe('holdWinner', () => {
  test('moves nothing when the winner leaves, and lets go as the next spin begins', async () => {
    const { spin, give } = mountWheel({ holdWinner: true, random: () => 0.41 });
    await spin({ duration: 0 });
    await film();
    const picture = () => document.querySelector('[data-part=rotor]').outerHTML;
    const before = picture();
    give({ holdWinner: true, items: without('Cy') });
    expect(new Set(await film(picture))).toEqual(new Set([before]));
    await expect(spin({ toKey: 'Cy' })).rejects.toThrow('got "Cy"');
    expect(lit()).toEqual(['Cy']);
    void spin();
    expect([names(), lit()]).toEqual([without('Cy'), []]);
  });

  test('holds one of two that have the same name', async () => {
    const { spin, give } = mountWheel({ holdWinner: true, items: ['a', 'a', 'b'] });
    await spin({ to: 1, duration: 0 });
    give({ holdWinner: true, items: ['a', 'b'] });
    await film();
    expect([names(), underPointer().dataset.ptr]).toEqual([['a', 'a', 'b'], '1']);
  });

  test('forgets a winner that has come back', async () => {
    const { spin, give } = mountWheel({ holdWinner: true });
    await spin({ toKey: 'Cy', duration: 0 });
    await film();
    give({ holdWinner: true, items: without('Cy') });
    give({ holdWinner: true });
    expect([names(), lit(), status()]).toEqual([NAMES, [], '']);
  });
});

describe('stop()', () => {
  test.each([Infinity, 60])('ends a spin of %d seconds smoothly within one', async (duration) => {
    const { spin, stop } = mountWheel({ random: () => 0.7 });
    const result = spin({ duration, laps: 20 });
    wind(300);
    expect(status()).toBe('Spinning…');
    stop();
    const turns = await turning();
    const jolts = turns.slice(1).filter((turn, at) => turn < 0 || Math.abs(turn - turns[at]) > 4);
    expect([turns.length, jolts, sum(turns) > 90]).toEqual([32, [], true]);
    expect([(await result).head, underPointer().textContent]).toEqual(['Dee', 'Dee']);
  });

  test('waits for a winner that is not yet known', async () => {
    const { spin, stop, winners } = mountWheel();
    const answer = Promise.withResolvers();
    void spin({ toKey: answer.promise });
    stop();
    wind(100);
    expect(status()).toBe('Spinning…');
    answer.resolve('Eli');
    expect([(await turning()).length, winners()]).toEqual([32, ['Eli']]);
  });

  test('does nothing at rest, and counts straight after spin()', async () => {
    const actions = createRef();
    render(<CListWheel items={NAMES} actionsRef={actions} />);
    actions.current.stop();
    const result = actions.current.spin({ toKey: 'Bo', duration: Infinity });
    actions.current.stop();
    await film();
    expect((await result).head).toBe('Bo');
  });

  test.each(['reduce', 'no-preference'])(
    'is the button of an endless spin (%s)',
    async (motion) => {
      await emulate({ reducedMotion: motion });
      const { winners } = mountWheel({ getSpin: () => ({ toKey: 'Bo', duration: Infinity }) });
      await userEvent.click(screen.getByRole('button', { name: 'Spin' }));
      wind(200);
      expect(winners()).toEqual([]);
      await userEvent.click(screen.getByRole('button', { name: 'Stop' }));
      await film();
      expect([winners(), screen.getByRole('button').textContent]).toEqual([['Bo'], 'Spin']);
    },
  );
});

test.each([5, 12, 27])('%i items keep their colours, and neighbours differ', async (size) => {
  await emulate({ reducedMotion: 'reduce' });
  const random = seeded(size);
  let people = many(size);
  const { give } = mountWheel({ items: people });
  const colors = () =>
    new Map(
      items().map((each) => [
        people[each.dataset.ptr - 1],
        each.querySelector('path').getAttribute('fill'),
      ]),
    );
  let before = colors();
  for (let step = 0; people.length > 2; step++) {
    if (step === 2) give({ items: undefined });
    people = people.toSpliced(random(people.length), 1, ...(step % 6 ? [] : [`New ${step}`]));
    give({ items: people });
    const now = colors();
    const alike = (some) =>
      people.filter((name, at) => some.has(name) && some.get(name) === some.get(people.at(at - 1)));
    const changed = people.filter((name) => before.has(name) && before.get(name) !== now.get(name));
    expect([now.size, alike(now)]).toEqual([people.length, []]);
    expect(changed).toHaveLength(size > 24 ? alike(before).length : 0);
    before = now;
  }
});

test.each([
  [null],
  [{ laps: undefined, duration: undefined, to: undefined, toKey: undefined }],
  [{ laps: 0 }],
  [{ laps: 0, duration: 0 }],
  [{ laps: 1000, duration: 1e-320, toKey: Promise.resolve('Bo') }],
  [{ laps: 0, duration: 1e308 }],
])('the options %j neither freeze nor blank it', async (options) => {
  const { spin, stop } = mountWheel({ random: null, onPass() {} });
  const result = spin(options);
  wind(3);
  stop();
  await film();
  expect((await result).head).toBe(underPointer().textContent);
});

test.each([
  [{ laps: NaN }, 'laps'],
  [{ laps: Infinity }, 'laps'],
  [{ duration: NaN }, 'duration'],
  [{ duration: '5' }, 'duration'],
  [{ to: 1, toKey: 'Ada' }, 'to or toKey, not both'],
])('the options %o are refused, and it spins again', async (options, message) => {
  const { spin } = mountWheel();
  await expect(spin(options)).rejects.toThrow(message);
  expect((await spin({ to: 2, duration: 0 })).head).toBe(underPointer().textContent);
});
