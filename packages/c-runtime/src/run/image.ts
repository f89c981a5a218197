import type { Symbols } from '../abi/symbols.js';
import type { Import } from '../wasm/binary.js';

/** A module with all that running it needs. The optional parts are loaded only for a module that uses them. */
export interface Image {
  readonly wasm: Uint8Array;
  readonly module: WebAssembly.Module;
  readonly imports: readonly Import[];
  /** Its version of our format. A WASI command from another toolchain has none, and has its own memory and `malloc`. */
  readonly format: number | undefined;
  /** The library of each imported function. */
  readonly providers: ReadonlyMap<string, Symbols>;
  readonly launcher?: Symbols;
  readonly posix?: typeof import('./posix-services.js');
  readonly time?: typeof import('../time/services.js');
  readonly wasi?: typeof import('../wasi/wasi.js');
  readonly wasiPosix?: typeof import('../wasi/posix.js');
  readonly checks?: typeof import('../checked/checks.js');
}
