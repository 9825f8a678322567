import { CListItemsField, CListLesson } from '@clist/lab';
import '@clist/lab/styles.css';
import { fireEvent, render } from '@testing-library/react';
import axe from 'axe-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { all, PAGES, part } from '../../../react/test/browser/page.tsx';

const JOBS = 'Some jobs to try:\nProcess\tArrival\tBurst\tPriority\nP1\t0\t5\t1\nP2\t1\t3\t2';
const LIST = `Class list of the ${'very '.repeat(30)}long term\nName\tRole\nAnn\tStudent\nBen\tTeacher`;
const type = (name, value) =>
  fireEvent.change(document.querySelector(`[name=${name}]`), { target: { value } });

function show(props) {
  const { container } = render(
    <form {...props}>
      <CListLesson name="roundRobin" />
      <CListLesson name="josephus" />
      <CListItemsField label="Players?" name="players" value={LIST} onChange={() => {}} />
      <button>Send</button>
    </form>,
  );
  type('jobs', JOBS);
  type('people', LIST);
  return container.firstChild;
}

async function emulate(media) {
  await commands.emulate(media);
  onTestFinished(() => commands.emulate({ media: null, forcedColors: null }));
}

test('a lesson adds nothing to a form round it, and Enter in it submits nothing', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const form = show({ onSubmit });
  type('every', '1\n'.repeat(400));
  for (const input of [
    part('jobs').querySelector('input'),
    part('actions').querySelector('input'),
  ]) {
    input.setCustomValidity('Not for the form to mind.');
    input.focus();
    await userEvent.keyboard('{Enter}');
  }
  expect([[...new FormData(form).keys()], form.checkValidity()]).toEqual([['players'], true]);
  all('input').forEach((input) => input.setCustomValidity(''));
  part('jobs').querySelector('input').focus();
  await userEvent.keyboard('{Enter}');
  expect(onSubmit).not.toHaveBeenCalled();
});

test('each English string reads from the left in a right-to-left page', () => {
  show({ dir: 'rtl' });
  type('quantum', '0');
  const strings = all('[data-part=form] *, form > .clist-field *').filter(
    (element) => element.firstChild instanceof Text && /[a-z]/i.test(element.firstChild.data),
  );
  const backwards = strings.filter((element) => getComputedStyle(element).direction === 'rtl');
  expect([strings.length > 30, backwards.map((each) => each.textContent)]).toEqual([true, []]);
});

test('a field with a problem stands out in forced colours', async () => {
  show();
  type('quantum', '0');
  await emulate({ forcedColors: 'active' });
  const [good, bad] = ['jobs', 'quantum'].map(
    (name) => getComputedStyle(document.querySelector(`[name=${name}]`)).borderStyle,
  );
  expect([good, bad]).toEqual(['solid', 'dashed']);
});

test('a dark page prints its fields in dark ink, with every line', async () => {
  show({ style: { ...PAGES.dark, '--clist-text': '#eee', '--clist-muted': '#ccc' } });
  type('people', 'Ann\n'.repeat(20));
  await emulate({ media: 'print' });
  const inks = all('.clist-field :is(label, textarea, span, li, th), legend').map(
    (element) => getComputedStyle(element).color,
  );
  expect([...new Set(inks)].sort()).toEqual(['rgb(0, 0, 0)', 'rgb(68, 68, 68)']);
  const { scrollHeight, clientHeight } = document.querySelector('[name=people]');
  expect(scrollHeight).toBe(clientHeight);
});

test.each(Object.keys(PAGES))(
  'the guesses fit a phone, and pass axe, on a %s page',
  async (page) => {
    const form = show({ style: { ...PAGES[page], width: 320 } });
    const controls = all('.clist-choices :is(select, button)');
    const edge = form.getBoundingClientRect().right;
    const outside = controls.filter((each) => each.getBoundingClientRect().right > edge);
    expect([controls.length, outside]).toEqual([11, []]);
    expect((await axe.run('.clist-choices')).violations).toEqual([]);
  },
);
