import { CALL_PATH, LOWEST_ADDRESS, STACK_BYTES, STREAM_FUNCTIONS } from '../conventions.js';
import { CompileError } from '../errors.js';
import { MOUNTS, type SourceSet } from './sources.js';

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

/** Where the compiler sees this package's `libc` folder. */
export const LIBC = '/.libc/';

const SETJMP_FLAGS = ['-mllvm', '-wasm-enable-sjlj'];

/** The flags of every C file, our own included. */
export const TARGET_FLAGS = [
  `-isystem${LIBC}include`,
  `-isystem${MOUNTS.headers}`,
  ...['SIGNAL', 'PROCESS_CLOCKS', 'GETPID', 'MMAN'].map((feature) => `-D_WASI_EMULATED_${feature}`),
  ...SETJMP_FLAGS,
];

/** What our own C needs to know of `conventions.ts`. */
export const SUPPORT_FLAGS = [`-DLOWEST_ADDRESS=${LOWEST_ADDRESS}`, `-DSTACK_BYTES=${STACK_BYTES}`];

/** What was good practice in 1989, and is an error to clang now. */
const OLD_DIALECT_FLAGS = [
  `-isystem${LIBC}old`,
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

/** The calls that checked mode must see, which the optimiser would otherwise expand or remove. */
const ALLOCATION_FUNCTIONS = ['malloc', 'calloc', 'realloc', 'free', 'strdup', 'strndup', 'aligned_alloc'];

const SYSROOT = '/usr/lib/wasm32-wasip1';
const LINK_FLAGS = [
  ...[`-L${SYSROOT}`, '--entry=_initialize', `${SYSROOT}/crt1-reactor.o`],
  ...['c-printscan-long-double', 'c', 'setjmp'].map((name) => `-l${name}`),
  ...['signal', 'process-clocks', 'mman'].map((name) => `-lwasi-emulated-${name}`),
  '/usr/lib/wasm32-unknown-wasip1/libclang_rt.builtins.a',
  ...['--import-memory', '--export-table', '--stack-first', '-z', `stack-size=${STACK_BYTES}`],
  // Old programs mention functions that they never call, such as `fork`.
  '--import-undefined',
  ...['__stack_pointer', ...STREAM_FUNCTIONS].map((name) => `--export=${name}`),
];

export function isOldDialect(std = ''): boolean {
  return /^((c|gnu)(89|90)|iso9899:199[04].*)$/.test(std);
}

/** The flags for a program. `wrapped` names the libc functions that `checked.c` stands in front of. */
export function buildFlags(options: FlagOptions, sources: SourceSet, wrapped: readonly string[]): Flags {
  const { defines = [], undefines = [], warningOptions = [], optimize = 0, std, checked, debug } = options;
  if (!/^[0-3szg]$/.test(String(optimize))) {
    throw new CompileError(`the optimisation level must be 0, 1, 2, 3, s, z or g, not '${optimize}'\n`);
  }
  const odd = [...defines, ...undefines, std ?? 'none'].find((text) => /^$|[\n\0]/.test(text));
  if (odd !== undefined) throw new CompileError(`a macro or a standard cannot be ${JSON.stringify(odd)}\n`);
  // Without this, clang works out `ffs(1)` by itself, as libc would.
  const notBuiltIn = [...sources.libraries].flatMap(({ functions }) => [...functions.keys()]);
  if (checked) notBuiltIn.push(...wrapped, ...ALLOCATION_FUNCTIONS);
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
      ...TARGET_FLAGS,
      ...defines.flatMap((define) => ['-D', define]),
      ...undefines.flatMap((name) => ['-U', name]),
      ...warningOptions.map((option) => `-W${option}`),
      ...[`-ffile-prefix-map=${MOUNTS.cwd}=`, `-ffile-prefix-map=${MOUNTS.root}=/`, '-fdebug-compilation-dir=.'],
      ...(debug || checked ? ['-gdwarf-4'] : []),
      ...(std === undefined ? [] : [`-std=${std}`]),
      ...notBuiltIn.map((name) => `-fno-builtin-${name}`),
    ],
    back: ['-c', '-Wno-unused-command-line-argument', ...SETJMP_FLAGS, ...both],
    link: [
      ...LINK_FLAGS,
      ...(checked ? [`--export=${CALL_PATH}`] : []),
      // Wrappers call each other's real functions, and the linker crashes if it has not been asked to load one.
      ...wrapped.flatMap((name) => [`--wrap=${name}`, `--undefined=${name}`]),
      ...(debug || checked ? [] : ['--strip-debug']),
    ],
  };
}
