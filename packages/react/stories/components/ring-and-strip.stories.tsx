import { CListRing, CListStrip, useCList } from '@clist/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { LETTERS } from '../samples.js';

export default { title: 'Components/Ring and strip' } satisfies Meta;

const SIDE_BY_SIDE = {
  display: 'grid',
  gridTemplateColumns: 'repeat(auto-fit, minmax(min(280px, 100%), 400px))',
  gap: 24,
  alignItems: 'center',
  justifyContent: 'center',
};

/** One list in two views. The strip has both orders as straight rows. */
export const RingAndStrip: StoryObj = {
  name: 'Ring and strip',
  render: function Both() {
    const { list, set } = useCList(LETTERS, { initialPtr: 4 });
    return (
      <div style={SIDE_BY_SIDE}>
        <CListRing list={list} onChange={set} aria-label="Letters" />
        <CListStrip list={list} aria-label="The letters in rows" />
      </div>
    );
  },
};
