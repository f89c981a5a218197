import type { Ptr } from '../types.js';

/** The size of an i386 page, and the unit of `Pages`. */
export const PAGE_SIZE = 4096;

/** The unit in which a `WebAssembly.Memory` grows. */
export const WASM_PAGE_SIZE = 65536;

/** Where `Pages` gets memory that nobody else owns. */
export interface PageSource {
  /** Whether what `acquire` gives is all zero. */
  readonly zeroed: boolean;
  /** Where the next `acquire` would start, or 0 if that is not known. */
  frontier(): number;
  /** The page-aligned start of `size` bytes (whole WebAssembly pages), or 0. */
  acquire(size: number): Ptr;
  /** Offers back a free range. Returns whether it was taken. */
  release(ptr: Ptr, size: number): boolean;
}

/** Takes only the pages that it adds itself, so others may grow the same memory. */
export function growingSource(wasm: WebAssembly.Memory): PageSource {
  return {
    zeroed: true,
    frontier: () => wasm.buffer.byteLength,
    acquire(size) {
      try {
        // In an empty memory the first page would start at NULL.
        if (wasm.buffer.byteLength === 0) wasm.grow(1);
        return wasm.grow(size / WASM_PAGE_SIZE) * WASM_PAGE_SIZE;
      } catch (error) {
        if (error instanceof RangeError) return 0;
        throw error;
      }
    },
    release: () => false,
  };
}

/** Takes chunks from a module's own `malloc`, and gives each back when all of it is free. */
export function guestSource(malloc: (size: number) => Ptr, free: (ptr: Ptr) => void): PageSource {
  const chunks = new Map<Ptr, { block: Ptr; size: number }>();
  return {
    zeroed: false,
    frontier: () => 0,
    acquire(size) {
      // The spare page allows alignment, and keeps two chunks from ever merging into one run.
      const block = size + PAGE_SIZE < 2 ** 32 ? malloc(size + PAGE_SIZE) >>> 0 : 0;
      if (block === 0) return 0;
      const start = Math.ceil(block / PAGE_SIZE) * PAGE_SIZE;
      chunks.set(start, { block, size });
      return start;
    },
    release(ptr, size) {
      const chunk = chunks.get(ptr);
      if (chunk?.size !== size) return false;
      chunks.delete(ptr);
      free(chunk.block);
      return true;
    },
  };
}
