import { CompileError } from '../errors.js';
import { SYSROOT } from '../llvm/bundle.js';
import { CWD } from '../llvm/project-disk.js';
import { HEADERS } from './library-headers.js';
import type { Support } from './support.js';

/** The compiler's usual switches. */
export interface FlagOptions {
  /** Folders to search for headers, as with `-I`. */
  readonly includeDirs?: readonly string[];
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

/** `FlagOptions`, and any others. */
export interface SourceFlags extends FlagOptions {
  /** More of clang's flags for reading C, such as `-include`. They come last, and nothing checks them. */
  readonly sourceFlags?: readonly string[];
  /** More of clang's flags for both reading C and making code, such as `-ffast-math`. */
  readonly codeFlags?: readonly string[];
}

/** The flags of each stage of a build. */
export interface Flags {
  /** From C to LLVM's text. */
  readonly front: readonly string[];
  /** From there to an object file. */
  readonly back: readonly string[];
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

/**
 * A struct or union that fits a word passes through `...` as that word, so `va_arg` must not take it for an address.
 * LLVM's text does not tell such a `va_arg` from one of a pointer. 12 and 13 are the classes of structs and unions.
 */
const VA_ARG = (() => {
  const value = '*(__typeof__(T)*)0';
  const isWord = `(__builtin_classify_type(${value})|1)==13&&sizeof(T)-1<4`;
  const word = `((union{unsigned va_word_;__typeof__(__builtin_choose_expr(${isWord},${value},0))va_value_;}){__builtin_va_arg(L,unsigned)})`;
  return `__builtin_va_arg(L,T)=(__extension__ __builtin_choose_expr(${isWord},${word}.va_value_,__builtin_va_arg(L,T)))`;
})();

export function isOldDialect(std = ''): boolean {
  return /^((c|gnu)(89|90)|iso9899:199[04].*)$/.test(std);
}

/** The flags for one file. */
export function buildFlags(options: SourceFlags, support: Support): Flags {
  const { defines = [], undefines = [], warningOptions = [], optimize = 0, std, checked, debug } = options;
  if (!/^[0-3szg]$/.test(String(optimize))) {
    throw new CompileError(`the optimisation level must be 0, 1, 2, 3, s, z or g, not '${optimize}'\n`);
  }
  const odd = [...defines, ...undefines, std ?? 'none'].find((text) => /^$|[\n\0]/.test(text));
  if (odd !== undefined) throw new CompileError(`a macro or a standard cannot be ${JSON.stringify(odd)}\n`);
  const both = [
    `-O${optimize}`,
    ...(options.warnings === false ? ['-w'] : []),
    ...(checked ? CHECKED_FLAGS : []),
    '-Qunused-arguments',
  ];
  const { includeDirs = [], sourceFlags = [], codeFlags = [] } = options;
  return {
    front: [
      ...[`--sysroot=${SYSROOT}`, '-resource-dir', SYSROOT, '-working-directory', CWD],
      ...['-fcommon', '-fno-strict-aliasing', '-fwrapv', '-fmath-errno', ...both],
      ...includeDirs.map((dir) => `-I${/^[=-]|^$/.test(dir) ? './' : ''}${dir}`),
      ...(isOldDialect(std) ? OLD_DIALECT_FLAGS : []),
      ...[VA_ARG, ...defines].map((define) => `-D${define}`),
      ...undefines.map((name) => `-U${name}`),
      ...warningOptions.map((option) => `-W${option}`),
      '-fdebug-compilation-dir=.',
      ...(debug || checked ? ['-gdwarf-4'] : []),
      ...(std === undefined ? [] : [`-std=${std}`]),
      ...[...sourceFlags, ...codeFlags],
      // A user's `-isystem` comes before ours.
      ...support.sourceFlags({ oldDialect: isOldDialect(std), checked }),
      `-isystem${HEADERS}`,
    ],
    back: [...support.codeFlags(), ...both, ...codeFlags],
  };
}
