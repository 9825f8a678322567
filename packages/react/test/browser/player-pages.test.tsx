// The player in the pages that people put it in.
import '@clist/react/styles.css';
import { CList } from '@clist/core';
import { floyd, josephus, linkedRing, pointerTour } from '@clist/core/lessons';
import { CListPlayer } from '@clist/react';
import { fireEvent, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { all, item, PAGES, part, render } from './page.tsx';

const at = () => +document.querySelector('.clist-player').dataset.step;
const press = (action) => fireEvent.click(document.querySelector(`[data-action=${action}]`));
const abc = CList.from('abc');
const lessonOf = (steps) => ({
  title: 'A test!',
  steps: () => steps.map((step) => ({ list: abc, caption: 'A step.', ...step })),
});

async function emulate(media) {
  onTestFinished(() => commands.emulate({ media: null, forcedColors: null }));
  await commands.emulate(media);
}

/** The contrast of a text's colour with the backgrounds behind it, over paper. */
function contrastOf(element, property = 'color', upTo = null) {
  const layers = [];
  for (let node = element; node !== upTo; node = node.parentElement) {
    layers.unshift(getComputedStyle(node).backgroundColor);
  }
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const lightOf = (colours) => {
    for (const fillStyle of colours) Object.assign(canvas, { fillStyle }).fillRect(0, 0, 1, 1);
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data].map(
      (v) => ((v / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const ratio = lightOf(['#fff', ...layers]) / lightOf([getComputedStyle(element)[property]]);
  return Math.max(ratio, 1 / ratio);
}

test('in a right-to-left page, each English string reads from left to right', () => {
  const calls = [{ name: 'f', line: 2, variables: { n: 1 } }];
  const ends = { title: 'No steps!', steps: () => [] };
  const lesson = {
    ...lessonOf([{ calls, stats: { 'up?': 1 } }, { list: abc.forward() }]),
    code: ['a;', 'b;'],
    folded: [[2, 2]],
  };
  render(
    <div dir="rtl">
      <CListPlayer lesson={lesson} quiz />
      <CListPlayer lesson={ends} />
    </div>,
  );
  const texts = all('.clist-player *:not(svg *, option)')
    .flatMap((element) => [...element.childNodes])
    .filter((node) => node instanceof Text && node.data.trim().length > 1);
  const backwards = texts.filter(
    (text) => getComputedStyle(text.parentElement).direction === 'rtl',
  );
  expect(texts.map(({ data }) => data)).toEqual(
    expect.arrayContaining(['1 of 2', 'Score: 0 of 0', 'No steps!']),
  );
  expect(backwards.map(({ data }) => data)).toEqual([]);
  const leftOf = (action) => all(`[data-action=${action}]`)[0].offsetLeft;
  expect(leftOf('back')).toBeLessThan(leftOf('forward'));
});

test.each(Object.keys(PAGES))(
  'each colour of a listing can be read on a %s page, on a lit line too',
  (name) => {
    const code = Array(2).fill("return f('a', 1); // so");
    render(
      <div style={PAGES[name]}>
        <CListPlayer lesson={{ ...lessonOf([{ line: 1 }]), code }} />
      </div>,
    );
    const tokens = all('[data-token]');
    expect(new Set(tokens.map((token) => getComputedStyle(token).color)).size).toBe(5);
    const faint = tokens
      .map((token) => [token.dataset.token, contrastOf(token)])
      .filter(([, ratio]) => ratio < 4.5);
    expect(faint).toEqual([]);
  },
);

test('printed from a dark page, it can be read on white paper, and has all of a long listing', async () => {
  const { container } = render(
    <div style={{ ...PAGES.dark, '--clist-text': '#fff', '--clist-muted': '#ccc' }}>
      <CListPlayer lesson={linkedRing()} step={12} />
    </div>,
  );
  expect(part('code').scrollHeight).toBeGreaterThan(part('code').clientHeight);
  await emulate({ media: 'print' });
  const onPaper = (element, property?) => contrastOf(element, property, container.firstChild);
  const ratios = [
    onPaper(part('caption')),
    onPaper(all('dt')[0]),
    onPaper(all('[data-part=item]:not([data-head]) text')[0], 'fill'),
  ];
  expect(Math.min(...ratios)).toBeGreaterThan(4.5);
  expect(part('code').scrollHeight).toBe(part('code').clientHeight);
});

test('in forced colours, the lit line and the running call stand out, and the boxes have edges', async () => {
  const call = { name: 'f', line: 1, variables: {} };
  render(
    <CListPlayer lesson={{ ...lessonOf([{ line: 1, calls: [call, call] }]), code: ['a', 'b'] }} />,
  );
  await emulate({ forcedColors: 'active' });
  const barOf = (element) => contrastOf(element, 'borderLeftColor') > 3;
  expect(all('[data-part=code] li, [data-part=call]').map(barOf)).toEqual([
    false,
    true,
    true,
    false,
  ]);
  const edges = all('.clist-caption, [data-part=listing], [data-part=code] [aria-current]');
  expect(edges.map((box) => getComputedStyle(box).outlineStyle)).toEqual([
    'solid',
    'solid',
    'solid',
  ]);
});

test('in a form, its controls neither submit it, nor join it, nor are reset by it', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <CListPlayer lesson={floyd()} quiz="head" defaultStep={3} />
      <button>Send</button>
    </form>,
  );
  const [form] = all('form');
  for (const field of all('input, select, [data-part=fold]')) {
    field.focus();
    await userEvent.keyboard('{Enter}{Escape}');
  }
  fireEvent.change(screen.getByRole('combobox', { name: 'Speed' }), { target: { value: 4 } });
  form.reset();
  const fields = [...form.elements].filter((element) => element.localName !== 'button');
  expect([onSubmit.mock.calls.length, fields, all('select')[0].value]).toEqual([0, [], '4']);
});

describe('a page that hands the step back late', () => {
  /** Its answers wait until the test lets each through. */
  function renderLate(lesson) {
    vi.spyOn(performance, 'now').mockReturnValue(0);
    const waiting = [];
    function Page() {
      const [step, setStep] = useState(0);
      return (
        <CListPlayer
          lesson={lesson}
          step={step}
          onStepChange={(to) => waiting.push(() => setStep(to))}
        />
      );
    }
    const { container } = render(<Page />);
    // A test's event is the one way here to have React finish a render at once.
    container.addEventListener('answer', () => waiting.shift()?.());
    const answer = () => fireEvent(container, new Event('answer'));
    return { answer, settle: () => Array.from({ length: 12 }, () => answer() && at()) };
  }

  test('loses no press, and never steps back', () => {
    const { answer, settle } = renderLate(josephus());
    for (let count = 0; count < 3; count++) press('forward');
    answer();
    press('forward');
    expect([...new Set(settle())]).toEqual([1, 3, 4]);
  });

  test('loses no key on the scrubber', async () => {
    const { settle } = renderLate(josephus());
    screen.getByRole('slider').focus();
    await userEvent.keyboard('{ArrowRight}{ArrowRight}{ArrowRight}');
    expect(settle().at(-1)).toBe(3);
  });

  test('reaches the last step of a long lesson', async () => {
    const { settle } = renderLate(josephus({ people: 400 }));
    press('last');
    await expect.poll(() => screen.getByRole('slider').max).toBe('799');
    expect(settle().at(-1)).toBe(799);
  });

  test('is not one that refuses a step, which is never asked for the next', () => {
    const onStepChange = vi.fn();
    render(<CListPlayer lesson={josephus()} step={2} onStepChange={onStepChange} />);
    for (let count = 0; count < 3; count++) press('forward');
    expect([at(), onStepChange.mock.calls.flat()]).toEqual([2, [3, 3, 3]]);
  });
});

test('in another window, it takes its steps and plays while the first is hidden and its timers rest', async () => {
  const frame = document.body.appendChild(document.createElement('iframe'));
  onTestFinished(() => frame.remove());
  const { body } = frame.contentDocument;
  const pause = () => new Promise((done) => frame.contentWindow.setTimeout(done, 50));
  vi.spyOn(document, 'hidden', 'get').mockReturnValue(true);
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval'] });
  render(<CListPlayer lesson={josephus({ people: 200 })} />, {
    container: body.appendChild(document.createElement('div')),
  });
  fireEvent.change(body.querySelector('select'), { target: { value: 4 } });
  fireEvent.click(body.querySelector('[data-action=play]'));
  const scrubber = body.querySelector('input');
  for (let tries = 0; tries < 200 && scrubber.value === '0'; tries++) await pause();
  expect([scrubber.max, scrubber.value !== '0']).toEqual(['399', true]);
});

test('only an item that is a choice offers itself to the mouse, and points out its button', async () => {
  render(<CListPlayer lesson={pointerTour()} quiz />);
  const over = async (ptr) => {
    await userEvent.hover(item(ptr));
    return () => [
      getComputedStyle(item(ptr)).cursor === 'pointer',
      all('[data-pointed]')[0]?.textContent,
    ];
  };
  await expect.poll(await over(1)).toEqual([true, 'a']);
  await expect.poll(await over(3)).toEqual([false, undefined]);
});

test.each([320, 1240])('calls and variables come and go at %i px, and nothing moves', (width) => {
  const main = {
    name: 'main',
    line: 30,
    variables: { head: '→ 10', values: '[10, 20, 30, 40]', n: 4 },
  };
  const down = (n) => ({ name: 'count', line: 3, variables: { n } });
  const steps = [0, 1, 2, 5, 6, 700].map((depth) => ({
    calls: Array.from({ length: depth }, (_, n) => (n ? down(n) : main)),
    stats: depth % 2 ? { total: 1000 * depth, visited: '[1, 2, 3]', first: 1 } : {},
  }));
  const player = (step) => (
    <CListPlayer lesson={{ ...lessonOf(steps), code: ['a'] }} step={step} style={{ width }} />
  );
  const { rerender, container } = render(player(0));
  const layouts = steps.map((_, step) => {
    rerender(player(step));
    return `${part('calls').offsetTop} ${part('listing').offsetTop} ${container.firstChild.scrollWidth}`;
  });
  expect([new Set(layouts).size, all('[data-part=call]').length]).toEqual([1, 4]);
});
