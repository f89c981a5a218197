import { WASM_PAGE_SIZE } from '../memory/page-source.js';
import type { Ptr } from '../types.js';

/**
 * One bit for each byte of the address space, set where access is forbidden. It is a WebAssembly memory of its own,
 * so that a compiled program's checks can read it, and no stray write can reach it.
 */
export class Shadow {
  readonly wasm = new WebAssembly.Memory({ initial: 1 });
  private words = new Int32Array(this.wasm.buffer);
  private size = WASM_PAGE_SIZE;

  forbid(ptr: Ptr, size: number): void {
    // The last word stays clear, so that a reader can load four bytes without passing the end.
    const missing = (ptr + size) / 8 + 8 - this.size;
    if (missing > 0) {
      this.wasm.grow(Math.ceil(Math.max(missing, this.size / 4) / WASM_PAGE_SIZE));
      this.words = new Int32Array(this.wasm.buffer);
      this.size = this.words.byteLength;
    }
    this.paint(ptr, ptr + size, -1);
  }

  allow(ptr: Ptr, size: number): void {
    this.paint(ptr, Math.min(ptr + size, this.size * 8), 0);
  }

  /** The first forbidden address in the range, or -1. */
  firstForbidden(ptr: Ptr, size: number): number {
    const { words } = this;
    const end = Math.min(ptr + size, this.size * 8);
    for (let at = ptr; at < end; at += 32 - (at & 31)) {
      const bits = words[at >>> 5] >>> (at & 31);
      if (bits === 0) continue;
      const found = at + 31 - Math.clz32(bits & -bits);
      return found < end ? found : -1;
    }
    return -1;
  }

  private paint(start: Ptr, end: number, bits: number): void {
    const { words } = this;
    for (let at = start; at < end;) {
      const count = Math.min(32 - (at & 31), end - at);
      const mask = (-1 >>> (32 - count)) << (at & 31);
      words[at >>> 5] = (words[at >>> 5] & ~mask) | (bits & mask);
      at += count;
    }
  }
}
