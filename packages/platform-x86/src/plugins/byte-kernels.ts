import { checkedKernels } from '../checked/checked-kernels.js';
import { definePlugin } from './plugin.js';
import type { Kernels } from '../kernels/kernels.js';
import { createKernels } from '../kernels/simd-kernels.js';

/** The byte kernels. They are a plugin so that a bundle which scans no bytes need not carry their code. */
export const byteKernels = /* @__PURE__ */ definePlugin({
  name: 'byte kernels',
  optionNames: [],
  setup({ memory, pages, host, checker }): Kernels {
    const kernels = createKernels(checker?.uncheckedMemory ?? memory, pages, host);
    return checker ? checkedKernels(kernels, memory) : kernels;
  },
});
