// What the compiler and the linker build into a program, and the loader relies on.

/**
 * The version of a program's format, which is the text of this custom section. Version 1 has no such section:
 * its libc calls WASI, and its errno values are WASI's.
 */
export const FORMAT_SECTION = 'undercroft.format';
export const FORMAT_VERSION = 2;

/** The module name under which programs import WASI. */
export const WASI = 'wasi_snapshot_preview1';

/** What makes `setjmp` work. Both the front and the back of the compiler need it. */
export const SETJMP_FLAGS = ['-mllvm', '-wasm-enable-sjlj'];

/** The flags of every C file, libc's included. The macros unlock wasi-libc's headers for what we provide. */
export const TARGET_FLAGS = [
  ...['SIGNAL', 'PROCESS_CLOCKS', 'GETPID', 'MMAN'].map((feature) => `-D_WASI_EMULATED_${feature}`),
  ...SETJMP_FLAGS,
];

/** The size of a native stack, which a program may count on. */
export const STACK_BYTES = 8 * 2 ** 20;

/**
 * The stack that is linked in, with room for frames that are larger than native ones, by their red zones above all.
 * It lies at the bottom of the memory and grows down, so an overflow leaves the memory and reaches no data.
 */
export const LINKED_STACK_BYTES = { plain: 2 * STACK_BYTES, checked: 8 * STACK_BYTES };

/** Lower addresses count as NULL. */
export const LOWEST_ADDRESS = 65536;

/** The symbols that clang gives to `main`, according to its parameters. */
export const MAIN_SYMBOLS = ['__main_argc_argv', 'main'];

/** Ends each symbol that the program defines. One dot would mean a function's static variable. */
export const OWN_SUFFIX = '..own';

/** The functions of libc that stand behind the libraries' streams. */
export const STREAM_FUNCTIONS = [
  ...['fdopen', 'fclose', 'fflush', 'fread', 'fwrite', 'fgets', 'fgetc'],
  ...['fseek', 'ftell', 'feof', 'ferror', 'clearerr', 'fileno'],
];

/** The custom section of a checked program that holds the module of `libc/checked/hooks.c`. */
export const HOOKS_SECTION = 'undercroft.hooks';

/** The custom section that marks an optimised program, which keeps pointers where no scan of the memory finds them. */
export const OPTIMIZED_SECTION = 'undercroft.optimized';

/** The variable in which a checked program keeps a hash of its innermost `ORIGIN_FRAMES` calls. */
export const CALL_PATH = '__undercroft_call_path';
export const ORIGIN_FRAMES = 6;

/** With the key of a `CallType` after it, the import that calls a function pointer whatever the function's type. */
export const LOOSE_CALL = '__undercroft_call.';

/** A positive number for the key of a `CallType`. */
export function signatureId(key: string): number {
  return ([...key].reduce((hash, char) => Math.imul(hash ^ char.charCodeAt(0), 0x01000193), 0x811c9dc5) >>> 2) + 1;
}

/** Whether an import from `env` is one of the runtime's, and no library's. */
export function isRuntimeImport(name: string): boolean {
  return /^__(asan|undercroft)_/.test(name);
}
