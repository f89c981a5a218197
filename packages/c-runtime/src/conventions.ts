// What the linker builds into a program, and the loader relies on.

/** The stack lies at the bottom of the memory and grows down, so an overflow leaves the memory and reaches no data. */
export const STACK_BYTES = 8 * 2 ** 20;

/** Lower addresses count as NULL. `libc/hooks.c` has the same number. */
export const LOWEST_ADDRESS = 1024;

/** The symbols that clang gives to `main`, according to its parameters. */
export const MAIN_SYMBOLS = ['__main_argc_argv', 'main'];

/** The functions of libc that stand behind the libraries' streams. */
export const STREAM_FUNCTIONS = [
  ...['fdopen', 'fclose', 'fflush', 'fread', 'fwrite', 'fgets', 'fgetc'],
  ...['fseek', 'ftell', 'feof', 'ferror', 'clearerr', 'fileno'],
];

/** The custom section of a checked program that holds the module of `libc/hooks.c`. */
export const HOOKS_SECTION = 'undercroft.hooks';

/** The custom section that marks an optimised program, which keeps pointers where no scan of the memory finds them. */
export const OPTIMIZED_SECTION = 'undercroft.optimized';
