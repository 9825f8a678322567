import '@clist/react/styles.css';
import type { Preview } from '@storybook/react-vite';
import './page.css';

export default {
  globalTypes: {
    theme: {
      description: 'The page behind the story',
      toolbar: {
        icon: 'contrast',
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light page' },
          { value: 'dark', title: 'Dark page' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'light' },
  decorators: [
    (Story, { globals, viewMode }) => (
      <div className="page" data-theme={globals.theme} data-view={viewMode}>
        <Story />
      </div>
    ),
  ],
  parameters: {
    layout: 'fullscreen',
    a11y: { test: 'error' },
    controls: { expanded: true },
  },
} satisfies Preview;
