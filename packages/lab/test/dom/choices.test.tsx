import { CListItemsField, CListLesson, readItems } from '@clist/lab';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { FIELDS } from '../hard-pastes.ts';

const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (part) => all(`[data-part=${part}]`).map((each) => each.textContent);
const field = (name) => document.querySelector(`textarea[name=${name}]`);
const change = (element, value) => fireEvent.change(element, { target: { value } });
const selects = () => all('[data-part=column]');
const lineButtons = () => all('[data-part=left-out] button');
const jobsOf = ({ jobs }) => jobs.map(({ name, burst, arrival }) => [name, burst, arrival]);

function Players({ start = '', take = (text, set) => set(text), ...props }) {
  const [text, setText] = useState(start);
  return (
    <>
      <CListItemsField
        label="Players"
        name="players"
        value={text}
        onChange={(next) => take(next, setText)}
        {...props}
      />
      <output>{JSON.stringify(readItems(text).list?.toOriginal())}</output>
      <button onClick={() => setText('Di')}>Replace</button>
    </>
  );
}
const pageItems = () => JSON.parse(document.querySelector('output').textContent);

function lesson(name, props = {}) {
  const changed = vi.fn();
  render(<CListLesson name={name} onInputChange={changed} {...props} />, {
    reactStrictMode: false,
  });
  return () => changed.mock.lastCall?.[0];
}

describe('a field for a list', () => {
  const table = 'Name\tTown\nAnn\tRio, BR\nBen\t\nCat\tOslo';

  test('gives the page another column, and then the paste back', () => {
    render(<Players start={table} />);
    expect([...selects()[0].options].map((option) => option.text)).toEqual([
      'Name: Ann',
      'Town: Rio, BR',
      'Name + Town: Ann Rio, BR',
      'Town + Name: Rio, BR Ann',
    ]);
    change(selects()[0], '1');
    expect([pageItems(), texts('chip')]).toEqual([['Rio, BR', 'Oslo'], pageItems()]);
    change(selects()[0], '0,1');
    expect(pageItems()).toEqual(['Ann Rio, BR', 'Ben', 'Cat Oslo']);
    change(selects()[0], '0');
    expect(field('players').value).toBe(table);
  });

  test('keeps a line in its place, and leaves it out again', () => {
    render(<Players start={table} />);
    change(selects()[0], '1');
    lineButtons().forEach((button) => fireEvent.click(button));
    expect(pageItems()).toEqual(['Town', 'Rio, BR', 'Ben', 'Oslo']);
    fireEvent.click(lineButtons()[0]);
    expect(pageItems()).toEqual(['Rio, BR', 'Ben', 'Oslo']);
    change(field('players'), 'Ann, Ben');
    expect([selects(), lineButtons()]).toEqual([[], []]);
  });

  test('reaches every one of many lines', () => {
    render(<Players start={`Name\tAge\n${'\t1\n'.repeat(9)}Ann\t2`} />);
    fireEvent.click(screen.getByText('4 more'));
    expect(screen.getAllByText('Keep')).toHaveLength(10);
  });

  test('shows a translation no English', () => {
    render(<Players start={table} labels={{ chips: 'Gelesen' }} />);
    expect(document.querySelector('.clist-choices').outerHTML).not.toMatch(/Column|Keep|Left out/);
  });
});

describe("a lesson's form", () => {
  test.each(Object.entries(FIELDS))('reads hard pastes as %s', (path, samples) => {
    const [name, key] = path.split('.');
    const input = lesson(name);
    for (const [text, right] of samples) {
      change(field(key), text);
      const value = key === 'jobs' ? jobsOf(input()) : input()[key];
      expect([text, texts('problem'), value]).toEqual([text, [], right]);
    }
  });

  test('offers the columns and the lines that it left out', () => {
    const input = lesson('josephus');
    change(field('people'), 'Name\tTown\nAnn\tRio\nBen\tOslo');
    change(selects()[0], '1');
    change(field('every'), '2');
    fireEvent.click(lineButtons()[0]);
    expect(input()).toEqual({ people: ['Town', 'Rio', 'Oslo'], every: 2 });
  });

  test('keeps a line among operations and jobs', () => {
    const operations = lesson('ringBuffer');
    change(field('operations'), 'write 1\n- write 2\n- read');
    fireEvent.click(lineButtons()[0]);
    expect(operations().operations).toEqual([['write', 1], ['write', 2], ['read']]);
    const input = lesson('roundRobin');
    change(field('jobs'), 'Job\tBurst\nA\t5\nTotal\t3\nB\t2');
    fireEvent.click(lineButtons().at(-1));
    expect(jobsOf(input()).join(' ')).toBe('A,5,0 Total,3,0 B,2,0');
  });

  test('says what each column of jobs was taken for, and lets that be changed', () => {
    const input = lesson('roundRobin');
    const roles = () => selects().map((select) => select.value);
    expect(roles()).toEqual([]);
    change(field('jobs'), 'Työ\tAlku\tKesto\tPriority\nA\t1\t5\t7\nB\t2\t3\t9');
    expect(roles()).toEqual(['name', 'burst', 'arrival', '']);
    expect(texts('note')[0]).toContain('check what each was taken for');
    change(selects()[2], 'burst');
    expect([roles(), jobsOf(input()).join(' ')]).toEqual([
      ['name', 'arrival', 'burst', ''],
      'A,5,1 B,3,2',
    ]);
    change(selects()[1], '');
    expect(jobsOf(input()).join(' ')).toBe('A,5,0 B,3,0');
  });

  test('names the real cause when it refuses jobs', () => {
    lesson('roundRobin');
    for (const [text, cause] of [
      ['Ann\nBen', 'no times'],
      ['Process\tArrival\nP1\t0\nP2\t1', 'No column was taken for the burst'],
      ['Process Arrival Burst\nP1 0 5\nP2 3', 'the row of "P2" has 2'],
      ['Process\tBurst\nP1\t2\nP1\t3', 'name of entry 2'],
      ['Process\tArrival\tBurst\nP1\tsoon\t2', 'arrival of entry 1'],
      ['P1 1 2 3, P2 4', 'more numbers'],
    ]) {
      change(field('jobs'), text);
      expect(texts('problem')).toEqual([expect.stringContaining(cause)]);
    }
  });

  test('passes quiz="head" on, also after the learner has switched it off and on', () => {
    lesson('clockReplacement', { quiz: 'head' });
    lesson('clockReplacement', { quiz: true });
    const [head, own] = texts('quiz');
    expect(head).not.toBe(own);
    const [box] = screen.getAllByLabelText('Predict mode');
    fireEvent.click(box);
    expect(texts('quiz')).toEqual([own]);
    fireEvent.click(box);
    expect(texts('quiz')).toEqual([head, own]);
  });
});

describe('a page that answers late', () => {
  afterEach(() => void vi.useRealTimers());
  const wait = (time) => act(() => void vi.advanceTimersByTime(time));
  const late = (value, set) => setTimeout(() => set(value), 150);
  function typeSlowly(box, text) {
    for (const key of text) {
      change(box, box.value + key);
      wait(60);
    }
  }

  test('loses no typing in a field, and can still replace its text', () => {
    vi.useFakeTimers();
    render(<Players take={late} />);
    typeSlowly(field('players'), 'Ann, Ben');
    wait(200);
    expect([field('players').value, pageItems()]).toEqual(['Ann, Ben', ['Ann', 'Ben']]);
    fireEvent.click(screen.getByText('Replace'));
    expect(field('players').value).toBe('Di');
  });

  test('can refuse an edit, as can one that answers at once', () => {
    vi.useFakeTimers();
    render(<Players take={(text, set) => /\d/.test(text) || set(text)} />);
    change(field('players'), '1');
    wait(2000);
    expect(field('players').value).toBe('');
    typeSlowly(field('players'), 'A1n2n');
    expect(field('players').value).toBe('Ann');
  });

  test("loses no typing in a lesson's form, and no step", () => {
    function Page() {
      const [input, setInput] = useState({ text: 'A' });
      const [step, setStep] = useState(0);
      return (
        <CListLesson
          name="caesar"
          input={input}
          step={step}
          onInputChange={(next) => late(next, setInput)}
          onStepChange={(next) => late(next, setStep)}
        >
          <output>{step}</output>
        </CListLesson>
      );
    }
    vi.useFakeTimers();
    render(<Page />, { reactStrictMode: false });
    typeSlowly(field('text'), ' test');
    wait(200);
    expect(field('text').value).toBe('A test');
    for (let presses = 0; presses < 4; presses++) {
      fireEvent.click(document.querySelector('[data-action=forward]'));
      wait(60);
    }
    wait(200);
    expect(document.querySelector('[data-part=actions] output').textContent).toBe('4');
  });
});
