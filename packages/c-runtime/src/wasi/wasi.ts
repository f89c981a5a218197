import { ENOSYS } from '@undercroft/platform-x86';
import type { Imports, WasmFunction } from '../run/guest.js';
import { toWasiErrno, WasiFailure } from './errno.js';

/** The module name under which programs import WASI. */
export const WASI = 'wasi_snapshot_preview1';

/** Makes an import of one of `functions`, which take unsigned words and fail by `must` or `fail`. */
export function wasiImport(functions: Imports, name: string): WasmFunction {
  if (!Object.hasOwn(functions, name)) return () => toWasiErrno(ENOSYS);
  const run = functions[name] as (...args: (number | bigint)[]) => unknown;
  return (...args: (number | bigint)[]) => {
    try {
      run(...args.map((arg) => (typeof arg === 'number' ? arg >>> 0 : arg)));
      return 0;
    } catch (error) {
      if (error instanceof WasiFailure) return error.wasiErrno;
      throw error;
    }
  };
}
