import type { kmkind } from '@undercroft/kcore';
import { type Memory, type Ptr, struct } from '@undercroft/platform-x86';

/** How a `kmcell`, the header of an allocation, lies in memory. `size` counts the header and the data together. */
export const kmcellLayout = /* @__PURE__ */ struct('wasm32', { kind: 'u32', size: 'u32', shred: 'u8' });

/** The room that a header takes, which keeps the data after it aligned. */
export const HEADER_BYTES = 16;
const SIZE = 4;
const SHRED = 8;

export function writeHeader(memory: Memory, cell: Ptr, kind: kmkind, size: number, shred: boolean): void {
  memory.setU32(cell, kind);
  memory.setU32(cell + SIZE, size);
  setShred(memory, cell, shred);
}

/** The flag is the one field that is read back, so that C may set it directly. A wrong value can do no harm. */
export function getShred(memory: Memory, cell: Ptr): boolean {
  return memory.getU8(cell + SHRED) !== 0;
}

export function setShred(memory: Memory, cell: Ptr, shred: boolean): void {
  memory.setU8(cell + SHRED, shred ? 1 : 0);
}
