import { CListRing } from '@clist/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent, within } from 'storybook/test';
import { HalfRing } from './half-ring.js';
import { HashRing } from './hash-ring.js';
import { Rota } from './rota.js';

/** The ring as an app would show it. Open a story's code to copy it. */
export default {
  title: 'Looks',
  tags: ['autodocs'],
  parameters: { docs: { codePanel: true }, controls: { disable: true } },
  decorators: [
    (Story) => (
      <div className="demo">
        <Story />
      </div>
    ),
  ],
} satisfies Meta;

const sources = import.meta.glob<string>(['./*.tsx', '!./*.stories.tsx'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

const source = (file: string) => ({
  docs: { source: { code: sources[`./${file}.tsx`], language: 'tsx' } },
});

/** `getImage` gives the faces. Whoever has none shows their initials. */
export const RotaWithFaces: StoryObj = { render: () => <Rota />, parameters: source('rota') };

/** Close servers keep their size, and their names move apart. Point at one for its tooltip. */
export const HashRingWithTooltips: StoryObj = {
  render: () => <HashRing />,
  parameters: source('hash-ring'),
};

/** `sweep` draws a part of the ring. Items turn out of sight at one end, and in at the other. */
export const HalfRingPicker: StoryObj = {
  name: 'Half-ring Picker',
  render: () => <HalfRing />,
  parameters: source('half-ring'),
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(canvas.getByRole('option', { name: 'Apr' }));
    await expect(canvas.getByText('April', { selector: 'text' })).toBeVisible();
  },
};

/** With `rotate="pointer"` all items are spread over the sweep, and the arrow stays on it. */
export const Dial: StoryObj = {
  render: () => (
    <CListRing
      variant="plain"
      rotate="pointer"
      sweep={240}
      items={['Off', 'Eco', 'Low', 'Mid', 'High', 'Max']}
      defaultValue="Mid"
      aria-label="Fan"
    />
  ),
};

/** The mark `empty` is for a free seat or slot. */
export const FreeSeats: StoryObj = {
  render: () => (
    <CListRing
      variant="plain"
      rotate="pointer"
      itemRadius={34}
      items={['Ada', 'Bo', null, 'Cy', 'Dee', null, null, 'Eli']}
      getLabel={(guest) => guest ?? 'free'}
      getMark={(guest) => !guest && 'empty'}
      aria-label="Seats"
    />
  ),
};
