import { CListRing } from '@clist/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, userEvent, within } from 'storybook/test';
import { HalfRing } from './half-ring.js';
import halfRing from './half-ring.tsx?raw';
import { HashRing } from './hash-ring.js';
import hashRing from './hash-ring.tsx?raw';
import { Rota } from './rota.js';
import rota from './rota.tsx?raw';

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

const source = (code: string) => ({ docs: { source: { code, language: 'tsx' } } });

/** `getImage` gives the faces. Whoever has none shows their initials. */
export const RotaWithFaces: StoryObj = { render: () => <Rota />, parameters: source(rota) };

/** Close servers keep their size, and their names move apart. Point at one for its tooltip. */
export const HashRingWithTooltips: StoryObj = {
  render: () => <HashRing />,
  parameters: source(hashRing),
};

/** `sweep` draws a part of the ring. Items turn out of sight at one end, and in at the other. */
export const HalfRingPicker: StoryObj = {
  name: 'Half-ring Picker',
  render: () => <HalfRing />,
  parameters: source(halfRing),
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
