const { CList } = require('@clist/core');
const { CListControls, CListRing, CListStrip, useCList } = require('@clist/react');
const { render, screen } = require('@testing-library/react');
const { userEvent } = require('@testing-library/user-event');
const { dequal } = require('dequal');
const { createElement: h } = require('react');
const isEqual = require('react-fast-compare');

function Rota({ View }) {
  const { list, set } = useCList(['Ada', 'Bo', 'Cy']);
  const props = { list, onChange: set };
  return h('div', null, h(View, props), h(CListControls, props));
}

const head = () => screen.getByRole('option', { selected: true }).getAttribute('aria-label');

const errors = jest.spyOn(console, 'error');

test('the ring takes clicks, keys and typing', async () => {
  const user = userEvent.setup();
  render(h(Rota, { View: CListRing }));
  await user.click(screen.getByRole('option', { name: 'Bo' }));
  expect(head()).toBe('Bo');
  await user.keyboard('{ArrowLeft}');
  expect(head()).toBe('Ada');
  await user.keyboard('c');
  expect(head()).toBe('Cy');
  expect(errors).not.toHaveBeenCalled();
});

test('the controls move the strip', async () => {
  const { container } = render(h(Rota, { View: CListStrip }));
  await userEvent.click(container.querySelector('[data-action=forward]'));
  expect(container.querySelector('[data-head]').textContent).toContain('Bo');
  expect(errors).not.toHaveBeenCalled();
});

const list = CList.of(1, 2, 3);

test('toEqual compares items and pointers', () => {
  expect(list.forward(4)).toEqual(list.insert(0).remove().moveTo(2));
  expect(list).not.toEqual(CList.of('x'));
});

test('so do dequal and react-fast-compare', () => {
  for (const equal of [dequal, isEqual]) {
    const others = [list.insert(0).remove().forward(3), list.forward(), list.replace(0)];
    expect(others.map((other) => equal(list, other))).toEqual([true, false, false]);
  }
});
