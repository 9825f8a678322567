import { CListControls, CListRing, useCList } from '@clist/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { LETTERS } from '../samples.js';

export default {
  title: 'Components/CListControls',
  component: CListControls,
  tags: ['autodocs'],
  argTypes: { list: { control: false }, ref: { table: { disable: true } } },
} satisfies Meta<typeof CListControls>;

/** The ring and the controls take the same `list` and `onChange`. */
export const Basic: StoryObj<Meta<typeof CListControls>> = {
  args: { interval: 1000 },
  render: function Letters(args) {
    const { list, set } = useCList<unknown>(LETTERS);
    return (
      <div className="demo">
        <CListRing list={list} onChange={set} aria-label="Letters" />
        <CListControls {...args} list={list} onChange={set} />
      </div>
    );
  },
};

/** They also take the same `items`, `value` and `onValueChange`. `buttons` says which there are. */
export const ByValue: StoryObj = {
  render: function Letters() {
    const [value, onValueChange] = useState('b');
    const shared = { items: LETTERS, value, onValueChange };
    return (
      <div className="demo">
        <CListRing {...shared} aria-label="Letters" />
        <CListControls {...shared} buttons={['back', 'forward']} />
      </div>
    );
  },
};
