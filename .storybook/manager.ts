import { addons } from 'storybook/manager-api';
import { create } from 'storybook/theming';

addons.setConfig({
  theme: create({ base: 'light', brandTitle: 'CList', colorSecondary: '#6152f2' }),
  // Roots would be listed after everything else.
  sidebar: { showRoots: false },
  layoutCustomisations: {
    // These stories have controls of their own, and need the room.
    showPanel: ({ storyId }, shown) =>
      /^(playground|lab|lessons)--/.test(storyId ?? '') ? false : shown,
  },
});
