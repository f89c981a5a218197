import { kmkind_heap } from '@undercroft/kcore';
import type { Ptr } from '@undercroft/platform-x86';
import { ADDRESS, CellAllocator, COMMON_FIELDS, type HeapContext } from './cells.js';

/** Objects on the platform's heap that know their size, and can be wiped when they are freed. */
export class HeapAllocator extends CellAllocator {
  constructor(context: HeapContext) {
    super(context, kmkind_heap, COMMON_FIELDS);
  }

  alloc(size: number): Ptr {
    const record = this.create(size);
    return record === 0 ? 0 : this.records[record + ADDRESS];
  }

  free(ptr: Ptr): void {
    if (ptr !== 0 && ptr !== null) this.destroy(this.recordOf(ptr, 'free'));
  }

  /**
   * Frees `ptr` if it is a live object, and says whether it was.
   * @internal
   */
  freeIfLive(ptr: Ptr): boolean {
    const record = this.find(ptr);
    if (record !== 0) this.destroy(record);
    return record !== 0;
  }
}
