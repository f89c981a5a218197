import { CompileError } from '../errors.js';
import { MOUNTS, type SourceSet } from './sources.js';
import type { Support } from './support.js';

/** The compiler's usual switches. */
export interface FlagOptions {
  /** Macros, each `NAME` or `NAME=VALUE`, as with `-D`. */
  readonly defines?: readonly string[];
  /** Macros to remove, as with `-U`, after those of `defines` are made. */
  readonly undefines?: readonly string[];
  /** What follows `-O`: `0` (the default), `1`, `2`, `3`, `s`, `z` or `g`. */
  readonly optimize?: string | number;
  /** Whether reports give files and lines, as with `-g`. */
  readonly debug?: boolean;
  /** What follows `-std=`, such as `gnu89`. */
  readonly std?: string;
  /** False silences warnings, as with `-w`. */
  readonly warnings?: boolean;
  /** What follows each `-W`, such as `all`, `error` or `no-unused`. */
  readonly warningOptions?: readonly string[];
  /** Whether the program's own loads and stores are checked. Such a program always runs on a checked platform. */
  readonly checked?: boolean;
}

/** The flags of each stage of a build. */
export interface Flags {
  /** From C to LLVM's text. */
  readonly front: readonly string[];
  /** From there to an object file. */
  readonly back: readonly string[];
  readonly link: readonly string[];
}

/** What was good practice in 1989, and is an error to clang now. */
const OLD_DIALECT_FLAGS = [
  ...['int-conversion', 'return-mismatch'].map((warning) => `-Wno-error=${warning}`),
  ...['incompatible-pointer-types', 'incompatible-function-pointer-types'].map((warning) => `-Wno-error=${warning}`),
  ...['deprecated-non-prototype', 'return-type', 'main-return-type'].map((warning) => `-Wno-${warning}`),
  ...['incompatible-library-redeclaration', 'implicit-function-declaration'].map((warning) => `-Wno-${warning}`),
  '-fwritable-strings',
];

/**
 * AddressSanitizer's instrumentation, with every look at its shadow made a call to `libc/hooks.c`. Unlike the coverage
 * hooks it sees struct copies, puts red zones between variables, and leaves out what cannot go wrong.
 */
const CHECKED_FLAGS = [
  ...['-Xclang', '-fsanitize=kernel-address'],
  ...[
    ...['instrumentation-with-call-threshold=0', 'max-inline-poisoning-size=0', 'mapping-offset=0'],
    ...['stack=1', 'globals=1', 'use-odr-indicator=0', 'kernel-mem-intrinsic-prefix'],
  ].flatMap((option) => ['-mllvm', `-asan-${option}`]),
  '-fno-delete-null-pointer-checks',
  // Reports name the function that a line belongs to.
  '-fno-inline',
];

// Old programs mention functions that they never call, such as `fork`.
const LINK_FLAGS = ['--import-undefined'];

export function isOldDialect(std = ''): boolean {
  return /^((c|gnu)(89|90)|iso9899:199[04].*)$/.test(std);
}

/** The flags for a program. */
export function buildFlags(options: FlagOptions, sources: SourceSet, support: Support): Flags {
  const { defines = [], undefines = [], warningOptions = [], optimize = 0, std, checked, debug } = options;
  if (!/^[0-3szg]$/.test(String(optimize))) {
    throw new CompileError(`the optimisation level must be 0, 1, 2, 3, s, z or g, not '${optimize}'\n`);
  }
  const odd = [...defines, ...undefines, std ?? 'none'].find((text) => /^$|[\n\0]/.test(text));
  if (odd !== undefined) throw new CompileError(`a macro or a standard cannot be ${JSON.stringify(odd)}\n`);
  // Without this, clang works out `ffs(1)` by itself, as libc would.
  const notBuiltIn = [...sources.libraries].flatMap(({ functions }) => [...functions.keys()]);
  const both = [`-O${optimize}`, ...(options.warnings === false ? ['-w'] : []), ...(checked ? CHECKED_FLAGS : [])];
  return {
    front: [
      ...[
        '-S',
        '-emit-llvm',
        '-Xclang',
        '-disable-llvm-passes',
        '-fcommon',
        '-fno-strict-aliasing',
        '-fwrapv',
        ...both,
      ],
      ...sources.includeDirs.map(({ mounted }) => `-I${mounted}`),
      ...(isOldDialect(std) ? OLD_DIALECT_FLAGS : []),
      ...support.sourceFlags({ oldDialect: isOldDialect(std), checked }),
      `-isystem${MOUNTS.headers}`,
      ...defines.flatMap((define) => ['-D', define]),
      ...undefines.flatMap((name) => ['-U', name]),
      ...warningOptions.map((option) => `-W${option}`),
      ...[`-ffile-prefix-map=${MOUNTS.cwd}=`, `-ffile-prefix-map=${MOUNTS.root}=/`, '-fdebug-compilation-dir=.'],
      ...(debug || checked ? ['-gdwarf-4'] : []),
      ...(std === undefined ? [] : [`-std=${std}`]),
      ...notBuiltIn.map((name) => `-fno-builtin-${name}`),
    ],
    back: ['-c', '-Wno-unused-command-line-argument', ...support.codeFlags(), ...both],
    link: [...LINK_FLAGS, ...(debug || checked ? [] : ['--strip-debug'])],
  };
}
