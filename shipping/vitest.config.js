// The slow checks: the packages as users get them, outside the checkout.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    globalSetup: ['test-support/setup.ts'],
    maxWorkers: 2,
    // Only a guard against hangs.
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
