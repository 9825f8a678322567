import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { part } from '../../../react/test/browser/page.tsx';
import { Playground } from '../../src/playground.tsx';

test('the list follows the column that is chosen, and the line that is kept', () => {
  render(<Playground />);
  const notation = () => document.querySelector('.clist-notation').textContent;
  const change = (element, value) => fireEvent.change(element, { target: { value } });
  change(screen.getByLabelText('Your items'), 'Name\tTown\nAnn\tRio\nBen\tOslo');
  expect(notation()).toContain('["Ann", "Ben"]');
  change(part('column'), '1');
  fireEvent.click(screen.getByText('Keep'));
  expect(notation()).toContain('["Town", "Rio", "Oslo"]');
});
