import { openAddressSpace } from '../../memory/address-space.js';
import { Memory } from '../../memory/memory.js';
import { createKernels } from '../simd-kernels.js';

/** Kernels on a bare address space, with no platform around them. */
export function openKernels(options = {}, native = {}) {
  const { wasm, lowestAddress, pages } = openAddressSpace(options);
  const memory = new Memory(wasm, lowestAddress);
  const kernels = createKernels(memory, pages, native);
  const put = (ptr, bytes) => {
    memory.writeBytes(ptr, typeof bytes === 'string' ? Buffer.from(bytes) : bytes);
    return ptr;
  };
  return { wasm, memory, pages, kernels, put };
}

/** Kernels whose memory has since grown to `size`, so that its last pages are the test's to use. */
export function grownTo(size, options = {}, native = {}) {
  const space = openKernels(options, native);
  space.wasm.grow((size - space.memory.size) / 65536);
  return space;
}

export const wasmMemory = (shared) => new WebAssembly.Memory({ initial: 1, maximum: 65536, shared });
