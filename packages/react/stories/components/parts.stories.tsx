import { CListRing } from '@clist/react';
import * as Ring from '@clist/react/ring';
import type { Meta, StoryObj } from '@storybook/react-vite';
import { LETTERS, months } from '../samples.js';

/** `@clist/react/ring` has the parts that `<CListRing>` is made of. `Root` draws nothing itself. */
export default {
  title: 'Components/Ring parts',
  tags: ['autodocs'],
  parameters: { controls: { disable: true } },
  decorators: [
    (Story) => (
      <div className="demo">
        <Story />
      </div>
    ),
  ],
} satisfies Meta;

export const ItemsAndPointer: StoryObj = {
  render: () => (
    <Ring.Root items={LETTERS} aria-label="Letters">
      <Ring.Items />
      <Ring.Pointer />
    </Ring.Root>
  ),
};

/** What stands at a place turns with the items. */
export const Overlay: StoryObj = {
  render: () => (
    <CListRing
      items={LETTERS}
      showRotation={false}
      aria-label="Letters"
      overlay={
        <>
          <Ring.Arc from={2} to={3} trim stroke="teal" strokeWidth={8} />
          <Ring.Chord from={4} to={5} arrow description="d leads to e." />
          <Ring.Pin at={2.5} radius={0.78}>
            gap
          </Ring.Pin>
        </>
      }
    />
  ),
};

/** Crowded items shrink to dots. */
export const Weighted: StoryObj = {
  render: () => (
    <CListRing
      items={months()}
      getWeight={(_, ptr) => [6, 5, 4, 1, 1, 1, 1, 4, 5, 5, 6, 8][ptr - 1]!}
      aria-label="Rain by month"
    />
  ),
};

export const Sectors: StoryObj = {
  render: () => (
    <Ring.Root items={months()} startAngle={90} aria-label="Month">
      <Ring.Sectors />
      <Ring.Center />
      <Ring.Pointer rim />
    </Ring.Root>
  ),
};
