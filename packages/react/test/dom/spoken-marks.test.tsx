import { CList } from '@clist/core';
import { CListRing, CListStrip } from '@clist/react';
import { render } from '@testing-library/react';
import { describe, expect, test } from 'vitest';

describe.each([
  ['ring', CListRing],
  ['strip', CListStrip],
])('the description of a %s', (_, Picture) => {
  function descriptionWith(props) {
    const labels = { description: () => 'Liste.', ...props.labels };
    render(<Picture list={CList.of('a', '', 'c')} {...props} labels={labels} />);
    return document.querySelector('desc').textContent;
  }

  test('gives each mark, and a position for a blank label', () => {
    expect(descriptionWith({ getMark: (item) => item !== 'a' && 'bad' })).toBe(
      'Liste. 2: bad. c: bad.',
    );
  });

  test('stays translated, and leaves out a mark that is given no words', () => {
    const labels = { mark: (mark) => (mark === 'c' ? 'absent' : '') };
    expect(descriptionWith({ getMark: (item) => item, labels })).toBe('Liste. c: absent.');
  });

  test('gives a mark behind the head of a window, in words of your own', () => {
    const list = CList.from(Array.from({ length: 100 }, (_item, at) => at + 1));
    const labels = { marked: (label, mark) => `${label} est ${mark}.` };
    expect(descriptionWith({ list, labels, getMark: (item) => item === 100 && 'loin' })).toBe(
      'Liste. 100 est loin.',
    );
  });
});
