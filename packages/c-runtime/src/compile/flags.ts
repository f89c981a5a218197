import { CompileError } from '../errors.js';
import { MOUNTS, type SourceSet } from './sources.js';

/** The compiler's usual switches. */
export interface FlagOptions {
  /** Macros, each `NAME` or `NAME=VALUE`, as with `-D`. */
  readonly defines?: readonly string[];
  /** What follows `-O`: `0` (the default), `1`, `2`, `3`, `s`, `z` or `g`. */
  readonly optimize?: string | number;
  /** Whether reports give files and lines, as with `-g`. */
  readonly debug?: boolean;
  /** What follows `-std=`, such as `gnu89`. */
  readonly std?: string;
  /** False silences warnings, as with `-w`. */
  readonly warnings?: boolean;
  /** Whether the program's own loads and stores are checked. Such a program always runs on a checked platform. */
  readonly checked?: boolean;
}

/** Where the compiler sees this package's `libc` folder. */
export const LIBC = '/.libc/';

/** The flags of every file, our own included. */
export const TARGET_FLAGS = [
  `-isystem${LIBC}include`,
  `-isystem${MOUNTS.headers}`,
  ...['SIGNAL', 'PROCESS_CLOCKS', 'GETPID', 'MMAN'].map((feature) => `-D_WASI_EMULATED_${feature}`),
  ...['-mllvm', '-wasm-enable-sjlj'],
];

/** What was good practice in 1989, and is an error to clang now. */
const OLD_DIALECT_FLAGS = [
  ...['int-conversion', 'incompatible-pointer-types', 'incompatible-function-pointer-types', 'return-mismatch'].map(
    (warning) => `-Wno-error=${warning}`,
  ),
  ...['deprecated-non-prototype', 'return-type', 'main-return-type'].map((warning) => `-Wno-${warning}`),
  '-fno-strict-aliasing',
  '-fwrapv',
];

/** The calls that checked mode must see, which the optimiser would otherwise expand or remove. */
const ALLOCATION_FUNCTIONS = ['malloc', 'calloc', 'realloc', 'free', 'strdup', 'strndup', 'aligned_alloc'];

export function isOldDialect(std = ''): boolean {
  return /^((c|gnu)(89|90)|iso9899:199[04].*)$/.test(std);
}

/** The flags for the user's files. `wrapped` names the libc functions whose calls must stay calls. */
export function compilerFlags(options: FlagOptions, sources: SourceSet, wrapped: readonly string[]): string[] {
  const { defines = [], optimize = 0, std, checked } = options;
  if (!/^[0-3szg]$/.test(String(optimize))) {
    throw new CompileError(`the optimisation level must be 0, 1, 2, 3, s, z or g, not '${optimize}'\n`);
  }
  // Without this, clang works out `ffs(1)` by itself, as libc would.
  const notBuiltIn = [...sources.libraries].flatMap(({ functions }) => [...functions.keys()]);
  return [
    ...sources.includeDirs.map(({ mounted }) => `-I${mounted}`),
    ...TARGET_FLAGS,
    ...defines.flatMap((define) => ['-D', define]),
    `-O${optimize}`,
    `-ffile-prefix-map=${MOUNTS.cwd}=`,
    `-ffile-prefix-map=${MOUNTS.root}=/`,
    '-fdebug-compilation-dir=.',
    ...(options.debug || checked ? ['-gdwarf-4'] : []),
    ...(std === undefined ? [] : [`-std=${std}`]),
    ...(isOldDialect(std) ? OLD_DIALECT_FLAGS : []),
    ...(options.warnings === false ? ['-w'] : []),
    ...(checked ? CHECKED_FLAGS : []),
    ...[...notBuiltIn, ...wrapped].map((name) => `-fno-builtin-${name}`),
  ];
}

const CHECKED_FLAGS = [
  '-fsanitize-coverage=func,trace-loads,trace-stores',
  '-fno-sanitize-link-runtime',
  '-fno-delete-null-pointer-checks',
  // Reports name the function that a line belongs to.
  '-fno-inline',
  // Struct copies and `memset` become calls, where they would be single instructions that no hook sees.
  '-mno-bulk-memory',
  '-mno-bulk-memory-opt',
  ...ALLOCATION_FUNCTIONS.map((name) => `-fno-builtin-${name}`),
];
