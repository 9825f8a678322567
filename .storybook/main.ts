import type { StorybookConfig } from '@storybook/react-vite';
import { keepEngineUrls } from '../scripts/engine-files.ts';

/** Embed code loads these from the site, and a saved page holds a copy. */
const SCRIPTS = ['clist.js', 'clist-lab.js'].map((name) => ({
  from: `../packages/elements/dist/${name}`,
  to: name,
}));

/** Where both `clist-lab.js` and the lab's story look for them. The stories' tests run neither. */
const ENGINES = ['python', 'c'].map((name) => ({
  from: `../packages/${name}/engine`,
  to: `clist-engines/${name}`,
}));

export default {
  framework: '@storybook/react-vite',
  stories: ['../packages/*/stories/**/*.mdx', '../packages/*/stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y', '@storybook/addon-vitest'],
  staticDirs: [...SCRIPTS, ...(process.env.VITEST ? [] : ENGINES)],
  // The site would otherwise hold each engine a second time, among its assets.
  viteFinal: (config) => ({
    ...config,
    plugins: [config.plugins, { ...keepEngineUrls(), apply: 'build' }],
  }),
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
