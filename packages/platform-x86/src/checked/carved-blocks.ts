import type { Ptr } from '../types.js';
import type { Block } from './block.js';

/** The blocks of pools, linear memory and the like. They nest, so several may start at one address. */
export class CarvedBlocks implements Iterable<Block> {
  /** Live blocks by the page on which they start, oldest first. */
  private readonly live = new Map<number, Block[]>();
  /** The last block that was freed at each address. */
  private readonly freed = new Map<Ptr, Block>();

  add(block: Block): void {
    const neighbours = this.live.get(block.address >>> 12);
    if (neighbours) neighbours.push(block);
    else this.live.set(block.address >>> 12, [block]);
    this.freed.delete(block.address);
  }

  retire(block: Block): void {
    const neighbours = this.live.get(block.address >>> 12) ?? [];
    neighbours.splice(neighbours.lastIndexOf(block), 1);
    if (neighbours.length === 0) this.live.delete(block.address >>> 12);
    this.freed.set(block.address, block);
  }

  /** The innermost live block that starts at `ptr`. */
  at(ptr: Ptr): Block | undefined {
    return this.live.get(ptr >>> 12)?.findLast((block) => block.address === ptr);
  }

  /** The live blocks that start in the range. */
  liveIn(ptr: Ptr, size: number): Block[] {
    const found: Block[] = [];
    for (let page = ptr >>> 12; page * 4096 < ptr + size; page++) {
      for (const block of this.live.get(page) ?? []) {
        if (block.address >= ptr && block.address < ptr + size) found.push(block);
      }
    }
    return found;
  }

  *[Symbol.iterator](): Generator<Block> {
    for (const neighbours of this.live.values()) yield* neighbours;
    yield* this.freed.values();
  }
}
