import { CList } from '@clist/core';
import { CListRing, CListStrip, CListWheel } from '@clist/react';
import * as Ring from '@clist/react/ring';
import { toSVG } from '@clist/react/svg';
import { expect, test } from 'vitest';

function read(element, options) {
  const file = new DOMParser().parseFromString(toSVG(element, options), 'image/svg+xml');
  expect(file.querySelector('parsererror')?.textContent).toBeUndefined();
  expect(file.documentElement.namespaceURI).toBe('http://www.w3.org/2000/svg');
  return file.documentElement;
}
const valuesOf = (element, ...names) => names.map((name) => element.getAttribute(name));
const drawing = (children, props) => (
  <Ring.Root items="a" {...props}>
    {children}
  </Ring.Root>
);

test.each([
  ['</script>'],
  ['"><b>'],
  ["]]>&amp;'"],
  ['var(--x)'],
  ['currentColor'],
  ['<textPath>'],
  ['pathLength="2"'],
  ['color-mix(a)'],
  ['a\0\u000b\uffff\ud800', 'a\ufffd\ufffd\ufffd\ufffd'],
])('the item %j stays text', (item, shown = item) => {
  const list = CList.of(item, 'a much longer name');
  const svg = read(<CListRing list={list} aria-label={item} getMark={() => item} name="field" />);
  const head = svg.querySelector('[data-head]');
  expect(svg.querySelector('title').textContent).toBe(shown);
  expect(svg.querySelector('desc').textContent).toContain(shown.slice(0, 2));
  expect(head.getAttribute('data-mark')).toBe(shown);
  expect(svg.querySelector('b, script, textPath, foreignObject, input')).toBeNull();

  // Drawn text has its white space, which includes a vertical tab, as one space.
  const drawn = item.includes('\u000b') ? 'a\ufffd \ufffd\ufffd' : shown;
  expect(svg.querySelector('[data-part=original] g[aria-label]').textContent).toBe(
    drawn.replace(' ', ''),
  );
  expect(read(<CListStrip list={list} />).querySelector('[data-head]').textContent).toContain(
    drawn,
  );
});

test('a letter on the band keeps its accents, and an emoji stays whole', () => {
  const svg = read(<CListRing items={['Zoe\u0308👩‍🚀', 'Bartholomew Jr']} />);
  const letters = svg.querySelector('[data-part=original] g[aria-label]').querySelectorAll('text');
  expect([...letters].map((letter) => letter.textContent)).toEqual(['Z', 'o', 'e\u0308', '👩‍🚀']);
});

test('the size is that of the drawing, or follows a width or a height', () => {
  const sizeOf = (element) => valuesOf(read(element), 'width', 'height').map(Number);
  expect(sizeOf(<CListRing items="" />)).toEqual([424, 424]);
  expect(sizeOf(<CListRing items="ab" width={200} />)).toEqual([200, 200]);
  expect(sizeOf(<CListRing items="ab" style={{ height: 100 }} />)).toEqual([100, 100]);
  const [width, height] = sizeOf(<CListStrip list={CList.of(1)} />);
  expect(sizeOf(<CListStrip list={CList.of(1)} width={2 * width} />)).toEqual([
    2 * width,
    2 * height,
  ]);
});

test('the style gives variables, the text colour and the background', () => {
  const style = {
    '--brand': 'teal',
    '--clist-accent': 'var(--brand)',
    '--clist-font': '"Iowan; Old", serif',
    color: 'navy',
    background: 'ivory',
  };
  const svg = read(<CListRing items="ab" style={style} />, { theme: 'dark' });
  expect(valuesOf(svg, 'fill', 'font-family', 'style')).toEqual([
    '#000080',
    '"Iowan; Old", serif',
    null,
  ]);
  expect(svg.querySelector('[data-head] circle').getAttribute('fill')).toBe('#008080');
  expect(svg.querySelector(':scope > rect').getAttribute('fill')).toBe('#fffff0');
  const clear = read(<CListRing items="ab" style={{ background: 'none' }} />);
  expect(clear.querySelector(':scope > rect')).toBeNull();
});

test('a see-through colour does not fade the colours inside it', () => {
  const svg = read(
    drawing(
      <g id="outer" fill="rgb(0 0 0 / 0.5)" fillOpacity={0.8}>
        <circle
          id="inner"
          style={{
            fill: 'var(--dot)',
            '--dot': 'red',
            filter: 'drop-shadow(0 0 1px currentColor)',
          }}
        />
      </g>,
    ),
  );
  expect(valuesOf(svg.querySelector('#outer'), 'fill', 'fill-opacity')).toEqual(['#000000', '0.4']);
  expect(valuesOf(svg.querySelector('#inner'), 'fill', 'fill-opacity', 'style')).toEqual([
    '#ff0000',
    '0.8',
    'filter:drop-shadow(0 0 1px #1b1d29)',
  ]);
});

test('gradients and links of your own are kept, and what needs a page is not', () => {
  const svg = read(
    drawing(
      <>
        <style>{'a > b { fill: var(--x) }'}</style>
        <linearGradient id="fade">
          <stop stopColor="transparent" />
          <stop stopColor="currentColor" />
        </linearGradient>
        <use xlinkHref="#fade" fill="url(#fade)" />
      </>,
      { onChange() {}, reorderable: true },
    ),
  );
  expect(
    [...svg.querySelectorAll('stop')].map((stop) => valuesOf(stop, 'stop-color', 'stop-opacity')),
  ).toEqual([
    ['#000000', '0'],
    ['#1b1d29', null],
  ]);
  expect(valuesOf(svg.querySelector('use'), 'xlink:href', 'fill')).toEqual(['#fade', 'url(#fade)']);
  expect([svg.querySelector('style'), ...valuesOf(svg, 'role', 'tabindex')]).toEqual([
    null,
    'img',
    null,
  ]);
});

test.each([
  [() => toSVG(CListRing), 'a React element'],
  [() => toSVG(<CListRing items="a" />, 'dark'), 'an object, got "dark"'],
  [() => toSVG(<CListRing items="a" />, { theme: 'blue' }), '"light" or "dark", got "blue"'],
  [() => toSVG(<CListWheel items="ab" />), 'drew <div>'],
  [() => toSVG(<CListRing items="a" getColor={() => 'bleu'} />), 'got "bleu"'],
  [() => toSVG(<CListRing items="a" getColor={() => 'rgb(1 2 x)'} />), 'got "rgb(1 2 x)"'],
  [() => toSVG(<CListRing items="a" getColor={() => 'var(--brand)'} />), "the page's --brand"],
  [() => toSVG(drawing(null, { style: { '--a': 'var(--a)', fill: 'var(--a)' } })), '--a'],
  [() => toSVG(drawing(<g dangerouslySetInnerHTML={{ __html: '<a>' }} />)), 'not XML'],
])('refuses with the cause: %#', (save, cause) => {
  expect(save).toThrow(cause);
});

test('a variable that nothing uses may lean on the page', () => {
  expect(
    read(
      drawing(null, { style: { '--gap': 'var(--space)', margin: 'var(--space)' } }),
    ).getAttribute('style'),
  ).toBeNull();
});

test('a disabled ring fades, and its background does not', () => {
  const svg = read(<CListRing items="abc" disabled />);
  const fading = (selector) =>
    svg.querySelector(selector).closest('[opacity]')?.getAttribute('opacity');
  expect([fading('rect'), fading('[data-part=item]')]).toEqual([undefined, '0.5']);
});

test.each(['a.png?x="><script>&y=1', 'var(--x)', 'currentColor.png', 'rgb(1 2 x)'])(
  'the URL and the outside label %j stay text',
  (text) => {
    const svg = read(<CListRing items={[text, 'Bo']} variant="plain" getImage={(item) => item} />);
    const image = svg.querySelector('[data-head] image');
    expect([image.getAttribute('href'), svg.querySelector('script')]).toEqual([text, null]);
    const label = svg.querySelector('[data-part=label][data-head]');
    expect((label.querySelector('title') ?? label).textContent.replaceAll(' ', '')).toBe(
      text.replaceAll(' ', ''),
    );
    const clip = /#(.+)\)/.exec(image.getAttribute('clip-path'))[1];
    expect([...svg.querySelectorAll('clipPath')].map(({ id }) => id)).toContain(clip);
  },
);

test('a picture that a converter cannot fetch has initials under it', () => {
  const svg = read(<CListRing items={['Mira Osei']} getImage={() => 'mira.png'} />);
  expect(svg.querySelector('[data-part=item] text').textContent).toBe('MO');
});

test('discs that overlap are parted by the colour of the background', () => {
  const ring = (style) => <CListRing items="ab" getAngle={(_, ptr) => ptr} style={style} />;
  const backing = (svg) => svg.querySelector('[data-part=item] circle').getAttribute('fill');
  expect(
    [read(ring(), { theme: 'dark' }), read(ring({ background: 'ivory' }))].map(backing),
  ).toEqual(['#12141c', '#fffff0']);
});
