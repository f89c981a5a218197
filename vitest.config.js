import { resolve } from 'node:path';
import { defaultExclude, defineConfig } from 'vitest/config';

const checkedPlatform = {
  find: /^@undercroft\/platform-x86$/,
  replacement: resolve(import.meta.dirname, 'tools/checked-platform.js'),
};

export default defineConfig({
  ssr: { resolve: { conditions: ['undercroft-source'] } },
  // Test files are outside every tsconfig, and Node 20 cannot parse `using`.
  oxc: { target: 'es2022' },
  test: {
    setupFiles: ['tools/seed-property-tests.js'],
    // No module holds mutable state, so files can share a worker.
    isolate: false,
    // The default leaves a core idle, which is half of a small machine.
    maxWorkers: '100%',
    // Only a guard against hangs: no test judges speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      provider: 'v8',
      include: ['packages/*/src/**/*.ts'],
      exclude: ['**/test-support/**', '**/*.generated.ts'],
      reporter: ['text-summary', 'html'],
    },
    projects: [
      { extends: true, test: { name: 'plain', include: ['{packages/*/src,benchmarks/src,examples}/**/*.test.ts'] } },
      { extends: true, test: { name: 'compatibility', include: ['compatibility/*.test.ts'] } },
      {
        extends: true,
        resolve: { alias: [checkedPlatform] },
        test: {
          name: 'checked',
          include: ['{packages/*/src,examples}/**/*.test.ts'],
          exclude: [
            ...defaultExclude,
            'packages/{platform-x86,c-runtime,cli}/**',
            'examples/c/**',
            '**/*.plain.test.ts',
          ],
        },
      },
    ],
  },
});
