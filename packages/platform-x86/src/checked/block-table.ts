import type { Ptr } from '../types.js';
import type { Block } from './block.js';

/** A chunk covers 64 KiB. With their red zones, two heap blocks never start within the same 32 bytes. */
const SLOTS = 2048;

function slotOf(ptr: Ptr): number {
  return (ptr >>> 5) & (SLOTS - 1);
}

/** Heap blocks by address. Unlike a `Map`, it keeps neighbours' entries together, which spares the processor's cache. */
export class BlockTable {
  size = 0;
  private readonly chunks: ((Block | undefined)[] | undefined)[] = [];

  get(ptr: Ptr): Block | undefined {
    const block = this.chunks[ptr >>> 16]?.[slotOf(ptr)];
    return block?.address === ptr ? block : undefined;
  }

  /** Adds a block, or with `undefined` removes the one that is there. */
  set(ptr: Ptr, block: Block | undefined): void {
    while (this.chunks.length <= ptr >>> 16) this.chunks.push(undefined);
    (this.chunks[ptr >>> 16] ??= new Array<Block | undefined>(SLOTS))[slotOf(ptr)] = block;
    this.size += block ? 1 : -1;
  }

  values(): Block[] {
    return this.chunks.flatMap((chunk) => chunk?.filter((block) => block !== undefined) ?? []);
  }
}
