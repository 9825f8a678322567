import { CList } from '@clist/core';
import { CListControls, CListStrip, useCList } from '@clist/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { LETTERS } from '../samples.js';

const meta = {
  title: 'Components/CListStrip',
  component: CListStrip,
  tags: ['autodocs'],
  argTypes: { list: { control: false }, ref: { table: { disable: true } } },
} satisfies Meta<typeof CListStrip>;

export default meta;
type Story = StoryObj<Meta<typeof CListStrip>>;

/** Each line joins an item to itself. */
export const Basic: Story = {
  render: function Letters(args) {
    const { list, set } = useCList<unknown>(LETTERS, { initialPtr: 4 });
    return (
      <>
        <CListStrip {...args} list={list} />
        <CListControls list={list} onChange={set} />
      </>
    );
  },
};

/** A list that does not fit shows a window round the head. */
export const Long: Story = {
  render: function Numbers(args) {
    const { list, set } = useCList<unknown>(() => CList.fromRange(1, 1000), { initialPtr: 500 });
    return (
      <>
        <CListStrip {...args} list={list} />
        <CListControls list={list} onChange={set} />
      </>
    );
  },
};
