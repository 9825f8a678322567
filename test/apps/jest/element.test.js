require('@clist/elements');
const { waitFor, within } = require('@testing-library/dom');
const { userEvent } = require('@testing-library/user-event');

const errors = jest.spyOn(console, 'error');

test('<clist-ring> takes a value and a click', async () => {
  document.body.innerHTML = '<clist-ring items="Ada, Bo, Cy" value="Cy"></clist-ring>';
  const ring = document.querySelector('clist-ring');
  const inside = within(ring.shadowRoot);
  const head = () => inside.getByRole('option', { selected: true }).getAttribute('aria-label');
  await waitFor(() => expect(head()).toBe('Cy'));

  ring.value = 'Ada';
  await waitFor(() => expect(head()).toBe('Ada'));

  const onChange = jest.fn();
  ring.addEventListener('change', onChange);
  await userEvent.click(inside.getByRole('option', { name: 'Bo' }));
  expect([ring.value, onChange.mock.calls.length]).toEqual(['Bo', 1]);
  expect(errors).not.toHaveBeenCalled();
});
