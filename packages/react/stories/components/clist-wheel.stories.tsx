import { CListWheel } from '@clist/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { months, portrait } from '../samples.js';

const meta = {
  title: 'Components/CListWheel',
  component: CListWheel<string>,
  tags: ['autodocs'],
  args: {
    items: ['Ada', 'Bo', 'Cy', 'Dee', 'Eli', 'Fay', 'Gus'],
    onValueChange: fn(),
    'aria-label': 'Who goes first',
  },
  decorators: [
    (Story) => (
      <div className="demo">
        <Story />
      </div>
    ),
  ],
} satisfies Meta<typeof CListWheel<string>>;
export default meta;

type Story = StoryObj<typeof meta>;

/** Press the hub, or flick the wheel. */
export const Default: Story = {};

/** A sector's size is its chance. A disabled item stays on the wheel and never wins. */
export const Weighted: Story = {
  args: {
    items: months(),
    getWeight: (month) => month.length,
    isDisabled: (month) => month === 'August',
    startAngle: 90,
  },
};

/** Dee has no picture, and so shows an initial. */
export const Faces: Story = { args: { getImage: (name, ptr) => name !== 'Dee' && portrait(ptr) } };

/** It turns until the hub is pressed again. The pointer is any SVG. */
export const UntilStopped: Story = {
  args: {
    getSpin: () => ({ duration: Infinity }),
    pointer: <path d="M-13-5h26L0 27z" fill="#ffd043" stroke="#343852" strokeWidth={3} />,
  },
};

/** Every ticket can win. While it spins, the one at the pointer is spelled out. */
export const TenThousand: Story = {
  render: (args) => (
    <CListWheel {...args} items={Array.from({ length: 10_000 }, (_, at) => `Ticket ${at + 1}`)} />
  ),
};
