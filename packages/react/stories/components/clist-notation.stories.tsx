import { CList } from '@clist/core';
import { CListNotation } from '@clist/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { LETTERS } from '../samples.js';

export default {
  title: 'Components/CListNotation',
  component: CListNotation,
  tags: ['autodocs'],
  argTypes: { list: { control: false }, ref: { table: { disable: true } } },
} satisfies Meta<typeof CListNotation>;

/** The current list, then the pointer. */
export const Basic: StoryObj = {
  render: () => <CListNotation list={CList.from(LETTERS).forward(3)} />,
};

/** As `toString` does, it cuts the list after 50 items. */
export const Long: StoryObj = {
  render: () => <CListNotation list={CList.fromRange(1, 1000).backward(10)} />,
};
