import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

const source = (path: string) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

export default defineConfig({
  plugins: [react()],
  resolve: {
    // Tests and stories import the packages by name, and get their source.
    alias: {
      '@clist/core/lessons': source('core/src/lessons/index.ts'),
      '@clist/core': source('core/src/index.ts'),
      '@clist/react/styles.css': source('react/src/styles.css'),
      '@clist/react': source('react/src/index.ts'),
    },
  },
  test: {
    testTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'core', include: ['packages/core/test/**/*.test.ts'] } },
    ],
  },
});
