import type { StorybookConfig } from '@storybook/react-vite';

export default {
  framework: '@storybook/react-vite',
  stories: ['../packages/*/stories/**/*.mdx', '../packages/*/stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  // Embed code loads these from the site, and a saved page holds a copy.
  staticDirs: ['clist.js', 'clist-lab.js'].map((name) => ({
    from: `../packages/elements/dist/${name}`,
    to: name,
  })),
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  storySorts: [
    {
      order: [
        'Introduction',
        'Playground',
        'Lab',
        'Components',
        [
          'CListRing',
          'Ring parts',
          'CListWheel',
          'CListStrip',
          'Ring and strip',
          'CListNotation',
          'CListControls',
          'CListPlayer',
        ],
        'Looks',
        'Recipes',
        'Lessons',
        'Manual',
        [
          'List',
          'Hooks',
          'Components',
          'Looks',
          'Parts',
          'Wheel',
          'Theming',
          'Accessibility',
          'Lessons',
          'Writing lessons',
          'Typed input',
          'Lab',
          'Languages',
          'Embedding',
          'Pictures',
          'Playground',
          'Compatibility',
          'Performance',
          'Architecture',
        ],
      ],
    },
  ],
  features: {
    backgrounds: false,
    sidebarOnboardingChecklist: false,
  },
} satisfies StorybookConfig;
