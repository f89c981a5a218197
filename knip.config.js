// What `pnpm unused` cannot work out by itself.
export default {
  // The manuals give some things two names.
  exclude: ['duplicates'],
  ignoreBinaries: ['cc', 'gcc', 'apt-get'],
  workspaces: {
    '.': {
      entry: ['tools/*.js', 'tools/plugin-generator/generator.cjs', '{shipping,projects}/*.test.ts'],
      // The tour imports the installed tarballs.
      ignore: ['shipping/test-support/fixtures/**'],
      // The first is for the packages under dist; the others are run by path.
      ignoreDependencies: ['@yowasp/clang', '@arethetypeswrong/cli', 'publint'],
    },
    benchmarks: { entry: ['src/races/{main,worker,builds/main,programs/stock-clang}.ts'] },
    // The records name the packages that the tests import.
    compatibility: {
      entry: ['*.test.ts', 'type-tests/*.ts'],
      ignore: ['releases/**'],
      ignoreDependencies: [/^@undercroft/],
    },
    examples: { entry: ['buddy-allocator/index.ts'] },
    // The build of libc bundles these two.
    'packages/c-runtime': { entry: ['src/conventions.ts', 'src/wasi/errno.ts'] },
    'packages/cli': { entry: ['src/standalone/{boot,runtime}.ts'], ignoreUnresolved: ['./plain'] },
    ...Object.fromEntries(
      ['cportlib', 'keykos', 'kstr'].map((name) => [`packages/${name}`, { entry: ['assembly/c-face.ts'] }]),
    ),
    'packages/platform-x86': {
      entry: ['assembly/c-face.ts', 'assembly/index.ts', 'assembly/heap/{blocks,contents,tables}.ts'],
    },
  },
};
