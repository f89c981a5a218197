import { defineConfig } from 'vitest/config';

export default defineConfig({
  ssr: { resolve: { conditions: ['undercroft-source'] } },
  // Test files are outside every tsconfig, and Node 20 cannot parse `using`.
  oxc: { target: 'es2022' },
  test: {
    include: ['{packages/*/src,benchmarks/src,examples}/**/*.test.ts'],
    setupFiles: ['tools/seed-property-tests.js'],
    // No module holds mutable state, so files can share a worker.
    isolate: false,
    // Only a guard against hangs: no test judges speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
