import type { Ptr } from '@undercroft/platform-x86';

/**
 * A byte for each 16 bytes of a pool, whose slabs may lie far apart among other allocators' pages.
 *
 * The address space is cut into frames of 1 KiB. Only the frames in which a cell starts get a row of 64 tags, in a
 * hash table, so the size follows the number of cells. A frame's first choice of row is the low bits of its number:
 * the frames of one slab never collide, and a tag's index is then simply the low bits of `ptr / 16`.
 */
export class CellTags {
  tags = new Uint8Array(128);
  /** The frame that each row belongs to, or -1. */
  private frames = new Int32Array(2).fill(-1);
  /** The number of rows, a power of two, less 1. */
  private mask = 1;
  private used = 0;

  /** The index of the tag for `ptr`, which may be any value; -1 if it has none. */
  indexOf(ptr: Ptr): number {
    const unit = ptr >>> 4;
    const frame = unit >>> 6;
    let row = frame & this.mask;
    if (this.frames[row] !== frame) row = this.rowOf(frame);
    return unit * 16 === ptr && this.frames[row] === frame ? (row << 6) | (unit & 63) : -1;
  }

  addressAt(index: number): Ptr {
    return ((this.frames[index >> 6] << 10) | ((index & 63) << 4)) >>> 0;
  }

  /** Gives `ptr` a tag. This may change the index of every other. */
  add(ptr: Ptr): void {
    if (this.indexOf(ptr) >= 0) return;
    const { frames, tags } = this;
    if (++this.used > frames.length * 0.75) {
      this.frames = new Int32Array(frames.length * 2).fill(-1);
      this.tags = new Uint8Array(tags.length * 2);
      this.mask = this.frames.length - 1;
      frames.forEach((frame, row) => {
        if (frame >= 0) this.tags.set(tags.subarray(row * 64, row * 64 + 64), this.claim(frame) * 64);
      });
    }
    this.claim(ptr >>> 10);
  }

  private claim(frame: number): number {
    const row = this.rowOf(frame);
    this.frames[row] = frame;
    return row;
  }

  /** The row of `frame`, or the empty one where it would go. Any odd step reaches every row. */
  private rowOf(frame: number): number {
    const { frames, mask } = this;
    let row = frame & mask;
    while (frames[row] !== frame && frames[row] >= 0) row = (row + ((Math.imul(frame, 0x9e3779b1) >>> 9) | 1)) & mask;
    return row;
  }
}
