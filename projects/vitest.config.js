// The slowest checks: other people's projects, built unchanged by their own build systems.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The time limit is only a guard against hangs.
  test: { root: import.meta.dirname, testTimeout: 1_800_000 },
});
