import type { Platform, Plugin, Ptr } from '../core.js';
import type { Declaration } from './declarations.js';

/** A function of the C program, which takes and returns JavaScript values. */
export type CFunction = (...args: unknown[]) => unknown;

/** What adapters and entry points work with. */
export interface CallContext<Api> {
  readonly platform: Platform;
  readonly api: Api;
  /** The program's arguments, its name first. */
  readonly args: readonly string[];
  /** The number that C's `errno.h` has for a Linux errno. */
  toCErrno(errno: number): number;
  /** The function behind a C function pointer found in memory, by the name of its `typedef`; `null` for NULL. */
  callback(type: string, pointer: Ptr): CFunction | null;
}

/** Makes the function that C calls in place of the API's own. It gets decoded arguments, as that one would. */
export type Adapter<Api> = (context: CallContext<Api>) => (...args: never[]) => unknown;

/** Where a program without `main` starts. */
export interface EntryPoint<Api> {
  /** The function that the program defines: `stat entry(kenv)`. */
  readonly prototype: string;
  /** Calls `entry`, and returns the exit status. */
  launch(context: CallContext<Api>, entry: CFunction): number;
}

/**
 * WebAssembly that C calls in place of some of the API's functions, and that gives the same results. It is passed over
 * on a checked platform, and when any of those functions has been wrapped or replaced, as by `traceCalls`.
 */
export interface HotFunctions<Api> {
  /**
   * A module whose exports are named after those functions, and take and give 32-bit words. It may import `env.memory`,
   * `globals.lowestAddress`, and from `api` the functions themselves, to which it can leave whatever is unusual.
   */
  readonly binary: readonly number[] | Uint8Array;
  /** The values of the other words that it imports from `globals`. */
  globals?(context: CallContext<Api>): Readonly<Record<string, number>>;
}

/**
 * A plugin's C face. Its headers, its WebAssembly imports and the decoding of arguments all come from here.
 *
 * A prototype names a function of the plugin's API, and its C types say how values cross:
 * pointers and unsigned integers as unsigned numbers, 64-bit integers as bigints, `bool` as a boolean,
 * a function pointer as a function or `null`, a struct as a plain object, and `...` as one `VaList`.
 * A result may also be a boolean for an integer, `null` for NULL, or constant text for a `const char *`.
 */
export interface AbiTable<Api = unknown> {
  readonly plugin: Plugin<Api>;
  /** The tables whose headers these include. */
  readonly requires?: readonly AbiTable[];
  /** Each header's declarations in order, by the name that C includes. */
  readonly headers: Readonly<Record<string, readonly Declaration[]>>;
  /** By function name, for the few functions whose TypeScript shape is not their C one. */
  readonly adapters?: Readonly<Record<string, Adapter<Api>>>;
  readonly hot?: HotFunctions<Api>;
  /**
   * The functions that the compiler may take for C's own of the same name, and so work out or expand. It does that to
   * no other function of the table, in a file that includes one of the headers.
   */
  readonly builtIns?: readonly string[];
  readonly entry?: EntryPoint<Api>;
  /**
   * Turns the library's own syntax into C, in each file of a program that includes one of the headers. It keeps line
   * numbers. `included` has the text of the program's own headers, for the types that they define.
   */
  preprocess?(source: string, included?: readonly string[]): string;
}

/** Makes a table, inferring the API's type from the plugin. A package exports it as `abi` from its `/abi` subpath. */
export function defineAbi<Api>(table: AbiTable<Api>): AbiTable {
  if (typeof table.plugin?.setup !== 'function') throw new TypeError('an ABI table needs a plugin');
  if (typeof table.headers !== 'object') throw new TypeError(`the ABI table of '${table.plugin.name}' needs headers`);
  return table as AbiTable;
}
