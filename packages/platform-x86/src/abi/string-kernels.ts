import { BINARY } from './c-face.generated.js';

/** The size of the zeroed storage in which kernels that C calls keep their sets compiled. */
export const SET_SLOTS_SIZE = 2048;

/** The byte kernels with the names and meanings of C's `<string.h>`, for a module on `memory` to import. */
export function stringKernels(memory: WebAssembly.Memory): WebAssembly.Exports {
  return new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(BINARY)), { env: { memory } }).exports;
}
