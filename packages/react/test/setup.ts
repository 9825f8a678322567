import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';

configure({ reactStrictMode: true, asyncUtilTimeout: 10_000 });

// Any warning from React, such as one about keys, hydration or NaN, fails the test that caused it.
beforeEach(() => {
  vi.spyOn(console, 'error');
});

afterEach(() => {
  cleanup();
  const { calls } = vi.mocked(console.error).mock;
  const errors = [...calls];
  vi.useRealTimers();
  vi.restoreAllMocks();
  // oxlint-disable-next-line vitest/no-standalone-expect
  expect(errors).toEqual([]);
});
