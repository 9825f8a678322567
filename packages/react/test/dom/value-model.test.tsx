// Whatever the user, the parent and the data do, what is drawn, reported and submitted is one item.
import { CListControls, CListRing } from '@clist/react';
import { fireEvent, render } from '@testing-library/react';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';

const IDS = [1, 2, 3, 4, 5];
const id = fc.constantFrom(...IDS);
const step = fc.oneof(
  fc.record({ does: fc.constant('click'), id }),
  fc.record({ does: fc.constantFrom('ArrowRight', 'ArrowLeft', 'forward', 'Home', 'later') }),
  fc.record({ does: fc.constantFrom('echo', 'echo', 'refuse') }),
  fc.record({ does: fc.constant('set'), id: fc.option(id) }),
  fc.record({ does: fc.constant('load'), ids: fc.option(fc.shuffledSubarray(IDS)) }),
);

const all = (selector) => [...document.querySelectorAll(selector)];
const idOf = (option) => Number(option.ariaLabel.slice(1));
const isAbsent = (value) => value === undefined;

function play(controlled, steps) {
  // The model: the app's items and value, and what it has been told but has not yet answered.
  const app = { ids: IDS, value: 2, told: [] };
  let reports = [];
  const page = () => {
    const props = {
      // Each render has new objects, as after a refetch.
      items: app.ids?.map((each) => ({ id: each, name: `n${each}` })),
      getKey: (item) => item.id,
      ...(controlled ? { value: app.value } : { defaultValue: 2 }),
      onValueChange(value, item) {
        reports.push([value, item.name]);
        if (controlled) app.told.push({ value });
        else app.value = value;
      },
      onReorder(items) {
        const ids = items.map((item) => item.id);
        if (controlled) app.told.push({ ids });
        else app.ids = ids;
      },
      reorderable: true,
    };
    return (
      <form>
        <CListRing name="who" required {...props} />
        {controlled && <CListControls {...props} />}
      </form>
    );
  };
  const { rerender, unmount } = render(page());
  const press = (key, more) => fireEvent.keyDown(all('[role=listbox]')[0], { key, ...more });

  /** Does it, and gives the ids that it may report. `undefined` among them is no report. */
  function act({ does, id: target, ids: loaded }) {
    const ids = app.ids ?? [];
    const { value } = app;
    const at = ids.indexOf(value);
    const other = (some) => [some === value ? undefined : some];
    const beside = (way) => (at >= 0 ? other(ids.at((at + way) % ids.length)) : ids);
    switch (does) {
      case 'click': {
        const option = all('[role=option]').find((each) => idOf(each) === target);
        // A double click, so that the head is not picked up.
        if (option) fireEvent.click(option, { detail: 2 });
        return option ? other(target) : [];
      }
      case 'forward':
        if (controlled) fireEvent.click(all('[data-action=forward]')[0]);
        else press('ArrowDown');
        return beside(1);
      case 'ArrowRight':
      case 'ArrowLeft':
        press(does);
        return beside(does === 'ArrowRight' ? 1 : -1);
      case 'Home':
        press(does);
        return other(ids[0]);
      case 'later':
        press('ArrowRight', { altKey: true });
        return [];
      case 'echo':
        Object.assign(app, app.told.shift());
        return [];
      case 'refuse':
        app.told.shift();
        return [];
      case 'set':
        if (controlled) app.value = target;
        return [];
      default:
        app.ids = loaded;
        return [];
    }
  }

  let choices = 0;
  try {
    for (const each of steps) {
      reports = [];
      const allowed = act(each);
      rerender(page());
      const [reported, name] = reports[0] ?? [];
      expect(reports.length).toBe(+!allowed.every(isAbsent));
      expect(allowed.length ? allowed : [undefined]).toContain(reported);
      expect(name).toBe(reported && `n${reported}`);
      choices += reports.length;

      const chosen = app.ids?.includes(app.value) ? [app.value] : [];
      expect({
        order: all('[role=option]').map(idOf),
        heads: all('[data-head]').map(idOf),
        selected: all('[aria-selected=true]').map(idOf),
        submitted: new FormData(document.forms[0]).getAll('who').map(Number),
        valid: document.forms[0].checkValidity(),
        status: all('[data-part=status]').map((line) => /^n(\d)/.exec(line.textContent)?.[1]),
      }).toEqual({
        order: app.ids ?? [],
        heads: chosen,
        selected: chosen,
        submitted: chosen,
        valid: chosen.length > 0,
        status: controlled ? [chosen[0]?.toString()] : [],
      });
    }
  } finally {
    unmount();
  }
  return choices;
}

test.each([
  ['the parent holds the value', true],
  ['the ring holds it', false],
])('the item that is drawn is the one reported and submitted, when %s', async (_, controlled) => {
  let choices = 0;
  await fc.assert(
    fc.property(fc.array(step, { minLength: 12, maxLength: 20 }), (steps) => {
      choices += play(controlled, steps);
    }),
    { seed: 17, numRuns: Number(process.env.RUNS ?? 12) },
  );
  expect(choices).toBeGreaterThan(20);
});
