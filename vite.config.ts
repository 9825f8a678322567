import { fileURLToPath } from 'node:url';
import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import react from '@vitejs/plugin-react';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { commands } from './packages/react/test/browser/commands.ts';
import { bundled } from './scripts/bundled.ts';
import { chromiumOptions } from './scripts/chromium.ts';
import { engineFiles } from './scripts/engine-files.ts';
import { aliasesTo } from './scripts/packages.ts';

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

async function projects(): Promise<TestProjectInlineConfiguration[]> {
  const launchOptions = await chromiumOptions();
  const inChromium = () => ({
    enabled: true,
    headless: true,
    screenshotFailures: false,
    provider: playwright({ launchOptions }),
    instances: [{ browser: 'chromium' as const }],
    viewport: { width: 1280, height: 1000 },
    commands,
  });
  const tests = (name: string, include: string, more = {}) => ({
    extends: true as const,
    test: { name, include: [`packages/${include}.test.{ts,tsx}`], ...more },
  });

  return [
    tests('core', 'core/test/**/*'),
    tests('node', '*/test/node/*'),
    { extends: true, test: { name: 'docs', include: ['test/docs.test.ts'] } },
    {
      test: {
        name: 'types',
        typecheck: {
          enabled: true,
          only: true,
          include: ['packages/*/test/*.test-d.{ts,tsx}'],
          tsconfig: 'tsconfig.type-tests.json',
        },
      },
    },
    tests('dom', '*/test/dom/*', {
      environment: 'jsdom',
      setupFiles: source('react/test/setup.ts'),
    }),
    tests('browser', '*/test/browser/*', {
      browser: inChromium(),
      setupFiles: source('react/test/setup.ts'),
    }),
    ...['light', 'dark'].map((theme) => ({
      extends: true as const,
      plugins: [storybookTest({ initialGlobals: { theme } })],
      test: { name: `stories, ${theme}`, browser: inChromium() },
    })),
  ];
}

export default defineConfig(async () => ({
  plugins: [react(), bundled(), engineFiles()],
  resolve: {
    // Tests and stories import the packages by name, and get their source.
    alias: aliasesTo('source'),
  },
  // A dependency found in mid-run would reload the page under a test.
  optimizeDeps: {
    include: [
      '@testing-library/react',
      ...['autocomplete', 'commands', 'lang-javascript', 'language', 'lint', 'state', 'view'].map(
        (name) => `@codemirror/${name}`,
      ),
      '@lezer/highlight',
      '@codemirror/lang-python',
      '@codemirror/lang-cpp',
      'axe-core',
      'culori/fn',
      'framer-motion',
      'react-dom',
      'react-dom/client',
      'react-dom/server',
      'react-hook-form',
      'storybook/test',
      'sugar-high/core',
    ],
  },
  // Storybook reads this file too, and must start on a machine with no browser.
  test: {
    // A new environment for each file would take longer than most files' tests.
    isolate: false,
    testTimeout: 60_000,
    // A busy machine may stall for longer than the usual second.
    expect: { poll: { timeout: 10_000 } },
    maxWorkers: 1,
    tags: [{ name: 'long', description: 'Too slow for `npm test`. CI runs it.' }],
    projects: process.env.VITEST ? await projects() : [],
  },
}));
