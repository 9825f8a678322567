import { CList } from '@clist/core';
import { CListRing } from '@clist/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent, within } from 'storybook/test';
import { LETTERS, months } from '../samples.js';

const meta = {
  title: 'Components/CListRing',
  component: CListRing,
  tags: ['autodocs'],
  args: { items: LETTERS, initialPtr: 4, 'aria-label': 'Letters' },
  argTypes: {
    list: { control: false },
    ref: { table: { disable: true } },
    rotate: { control: 'inline-radio', options: ['ring', 'pointer'] },
    children: { control: 'text' },
  },
  decorators: [
    (Story) => (
      <div className="demo">
        <Story />
      </div>
    ),
  ],
} satisfies Meta<typeof CListRing>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Given `items`, the ring keeps its own pointer. Click, drag, type a label or use the arrow keys. */
export const Basic: Story = {};

/** The items stand still and the arrow turns. */
export const TurningPointer: Story = { args: { rotate: 'pointer' } };

/** `list` without `onChange` is a picture with a text equivalent. */
export const Picture: Story = {
  render: () => <CListRing list={CList.of('Ada', 'Bo', 'Cy').forward()} aria-label="On call" />,
};

/** Typing seeks a label. */
export const Names: Story = {
  args: { items: months(), initialPtr: 1, 'aria-label': 'Month' },
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(canvas.getByRole('option', { name: 'January' }));
    await userEvent.keyboard('ap');
    await expect(canvas.getByRole('option', { selected: true })).toHaveAccessibleName('April');
  },
};

/** Past `maxVisible` items, the ring shows a window round the head. */
export const AMillionItems: Story = {
  render: function Million() {
    return <CListRing items={million()} initialPtr={381_967} aria-label="Numbers" />;
  },
};

let numbers: CList<number> | undefined;
const million = () => (numbers ??= CList.fromRange(1, 1_000_000));

/** `getMark` names a state for an item, and `pointers` adds labelled arrows. */
export const MarksAndPointers: Story = {
  args: {
    items: 'abcdefgh'.split(''),
    initialPtr: 1,
    rotate: 'pointer',
    showRotation: false,
    pointers: { read: 3, write: 7 },
    getMark: (_, ptr) => [undefined, 'muted', 'active', 'good', 'bad'][ptr - 1],
  },
};

/** Labels shrink, wrap and at last are cut. The whole text stays the name and the tooltip. */
export const LongLabels: Story = {
  args: {
    items: [
      'Plan',
      'Write the first draft',
      'Review',
      'Answer every comment, even the ones about commas',
      'Publish',
    ],
    initialPtr: 2,
    'aria-label': 'Stage',
  },
};

/** `labels` replaces every built-in string. */
export const Translated: Story = {
  args: {
    items: months('ar'),
    initialPtr: 3,
    lang: 'ar',
    'aria-label': 'الشهر',
    labels: {
      original: 'الأصلية',
      current: 'الحالية',
      number: (value) => value.toLocaleString('ar-EG'),
      of: (size) => `من ${size.toLocaleString('ar-EG')}`,
      description: ({ items }) => items.join('، '),
    },
  },
};

/** A `value` of `null`, or one that no item has, is no choice. */
export const NoChoice: Story = { args: { defaultValue: null } };

/** Until its items load, the ring shows an empty state. */
export const Empty: Story = { args: { items: [] } };
