// The tests that need built packages, other browsers or a registry, and so are not in `npm test`.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/{installs,installs-tools,site,engines/*}.test.ts'],
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 60_000,
    // A busy machine may stall for longer than the usual second.
    expect: { poll: { timeout: 30_000 } },
    reporters: 'verbose',
  },
});
