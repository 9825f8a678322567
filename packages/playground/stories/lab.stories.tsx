import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { LabPage } from '../src/lab/lab-page.js';

export default { title: 'Lab', render: () => <LabPage /> } satisfies Meta;

export const Lab: StoryObj = {
  // The accessibility check then sees the editor and the picture.
  play: ({ canvasElement }) =>
    waitFor(
      () => expect(canvasElement.querySelectorAll('.cm-editor, .clist-player')).toHaveLength(2),
      { timeout: 30_000 },
    ),
};
