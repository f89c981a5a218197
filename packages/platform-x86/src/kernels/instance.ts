import type { Ptr } from '../types.js';
import { AFTER_IMPORTS, BEFORE_IMPORTS } from './binary.generated.js';

/** The exports of `assembly/index.ts`. They check no argument, and their results arrive as signed integers. */
export interface RawKernels {
  lengthWithin(text: Ptr, limit: number): number;
  find(ptr: Ptr, size: number, byte: number): number;
  findInString(text: Ptr, byte: number): number;
  findLast(ptr: Ptr, size: number, byte: number): number;
  count(ptr: Ptr, size: number, byte: number): number;
  compileSet(set: Ptr, slot: Ptr): void;
  span(ptr: Ptr, size: number, set: Ptr, slot: Ptr, members: number): number;
  spanString(text: Ptr, set: Ptr, slot: Ptr, members: number): number;
  spanBack(ptr: Ptr, size: number, set: Ptr, slot: Ptr, members: number): number;
  search(ptr: Ptr, size: number, needle: Ptr, needleSize: number): number;
  searchString(text: Ptr, needle: Ptr): number;
  mismatch(a: Ptr, b: Ptr, size: number): number;
  compare(a: Ptr, b: Ptr, size: number): number;
  compareStrings(a: Ptr, b: Ptr, foldCase: number): number;
  flipCase(ptr: Ptr, size: number, firstLetter: number): void;
  isUtf8(ptr: Ptr, size: number): number;
}

/** An import must say whether its memory is shared, so this section is written to suit. */
function importSection(shared: boolean): number[] {
  // From no pages up; a shared memory must also state a maximum, here 65,536 pages.
  const limits = shared ? [3, 0, 0x80, 0x80, 4] : [0, 0];
  // One import, with an empty module name and an empty field name, of the memory kind.
  const imports = [1, 0, 0, 2, ...limits];
  return [2, imports.length, ...imports];
}

/** Binds the kernels to a memory. Engines recognise the same bytes, and share the compiled code. */
export function instantiateKernels(memory: WebAssembly.Memory): RawKernels {
  const shared = Object.prototype.toString.call(memory.buffer) === '[object SharedArrayBuffer]';
  const module = new WebAssembly.Module(new Uint8Array(BEFORE_IMPORTS.concat(importSection(shared), AFTER_IMPORTS)));
  return new WebAssembly.Instance(module, { '': { '': memory } }).exports as unknown as RawKernels;
}
