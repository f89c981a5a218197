import { Memory } from '../memory/memory.js';
import type { Ptr } from '../types.js';
import type { Checker } from './checker.js';

/** The address space with every access checked against the live blocks. */
export class CheckedMemory extends Memory {
  constructor(
    memory: Memory,
    private readonly checker: Checker,
  ) {
    super(memory.wasm, memory.lowestAddress);
  }

  protected override reach(ptr: Ptr, size: number): void {
    this.checker.check(ptr, size);
    super.reach(ptr, size);
  }
}
