import { PAGE_SIZE } from '../memory/page-source.js';
import { invariant, PageLists, widened } from '../memory/tables.js';
import type { Ptr } from '../types.js';
import { BLOCK_SIZE, CLASS_COUNT, SLAB_BLOCKS, SLAB_PAGES } from './size-classes.js';
import type { Spans } from './spans.js';

/** A page holds at most 256 blocks, so eight words of bitmap for each page suffice. */
const WORDS_PER_PAGE = 8;

/**
 * Spans cut into blocks of one size class. A slab is named by its first page, and a block by its granule
 * (its address divided by 16), which stays a small integer in the top half of memory too.
 */
export class Slabs {
  /** For each class, the blocks that are out of their slabs. */
  readonly taken = new Int32Array(CLASS_COUNT + 1);
  /** The pages in all slabs. */
  pageCount = 0;
  /** For each class, the slabs that have a free block. */
  private readonly partial = new PageLists(CLASS_COUNT + 1);
  private slabOfPage = new Int32Array(0);
  private classes = new Uint8Array(0);
  private freeCounts = new Uint16Array(0);
  private freeBits = new Int32Array(0);

  constructor(private readonly spans: Spans) {}

  /** The class of the slab that starts at `span`, or 0 if that span is no slab. */
  classAt(span: Ptr): number {
    return this.classes[span >>> 12] ?? 0;
  }

  /**
   * Moves up to `wanted` blocks of one slab to `out` from index `at`, the lowest address last.
   * Returns how many: 0 when there is no room for a new slab.
   */
  take(sizeClass: number, out: Int32Array, at: number, wanted: number): number {
    const slab = this.partial.first(sizeClass) || this.create(sizeClass);
    if (slab === 0) return 0;
    const { freeBits } = this;
    const stride = BLOCK_SIZE[sizeClass] >> 4;
    const count = Math.min(wanted, this.freeCounts[slab]);
    let next = at + count;
    for (let word = slab * WORDS_PER_PAGE, granule = slab << 8; next > at; word++, granule += stride * 32) {
      let bits = freeBits[word];
      for (; bits !== 0 && next > at; bits ^= bits & -bits) {
        out[--next] = granule + (31 - Math.clz32(bits & -bits)) * stride;
      }
      freeBits[word] = bits;
    }
    this.taken[sizeClass] += count;
    if ((this.freeCounts[slab] -= count) === 0) this.partial.remove(sizeClass, slab);
    return count;
  }

  /** Puts a block back. A slab that is now empty gives up its pages, for any class to use. */
  give(sizeClass: number, granule: number): void {
    const slab = this.slabOfPage[granule >> 8];
    const index = ((granule - (slab << 8)) / (BLOCK_SIZE[sizeClass] >> 4)) | 0;
    this.freeBits[slab * WORDS_PER_PAGE + (index >> 5)] |= 1 << (index & 31);
    this.taken[sizeClass]--;
    const free = ++this.freeCounts[slab];
    if (free === 1) this.partial.push(sizeClass, slab);
    if (free < SLAB_BLOCKS[sizeClass]) return;
    this.partial.remove(sizeClass, slab);
    this.classes[slab] = 0;
    this.pageCount -= SLAB_PAGES[sizeClass];
    this.spans.free(slab * PAGE_SIZE);
  }

  /** Checks the slabs' records, and calls `visit` for each of their blocks. */
  validate(visit: (granule: number, sizeClass: number, inSlab: boolean) => void): void {
    const listed = new Set<number>();
    const taken = new Int32Array(CLASS_COUNT + 1);
    for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) {
      for (const slab of this.partial.members(sizeClass)) {
        invariant(this.classes[slab] === sizeClass, 'a slab is listed under another class');
        listed.add(slab);
      }
    }
    for (const span of this.spans) {
      const slab = span >>> 12;
      const sizeClass = this.classAt(span);
      if (sizeClass === 0) continue;
      let free = 0;
      for (let index = 0; index < SLAB_BLOCKS[sizeClass]; index++) {
        const bit = (this.freeBits[slab * WORDS_PER_PAGE + (index >> 5)] >>> (index & 31)) & 1;
        visit((slab << 8) + index * (BLOCK_SIZE[sizeClass] >> 4), sizeClass, bit === 1);
        free += bit;
      }
      invariant(free === this.freeCounts[slab] && free < SLAB_BLOCKS[sizeClass], "a slab's free count is wrong");
      invariant(listed.has(slab) === free > 0, 'a slab is in the wrong list');
      taken[sizeClass] += SLAB_BLOCKS[sizeClass] - free;
    }
    invariant(String(taken) === String(this.taken), 'blocks are miscounted');
  }

  private create(sizeClass: number): number {
    const slab = this.spans.alloc(SLAB_PAGES[sizeClass] * PAGE_SIZE) >>> 12;
    if (slab === 0) return 0;
    const end = slab + SLAB_PAGES[sizeClass];
    if (end > this.slabOfPage.length) this.cover(Math.max(end, this.slabOfPage.length * 2));
    for (let page = slab; page < end; page++) this.slabOfPage[page] = slab;
    for (let left = SLAB_BLOCKS[sizeClass], word = slab * WORDS_PER_PAGE; left > 0; left -= 32) {
      this.freeBits[word++] = left >= 32 ? -1 : ~(-1 << left);
    }
    this.classes[slab] = sizeClass;
    this.pageCount += SLAB_PAGES[sizeClass];
    this.freeCounts[slab] = SLAB_BLOCKS[sizeClass];
    this.partial.push(sizeClass, slab);
    return slab;
  }

  private cover(pageCount: number): void {
    this.slabOfPage = widened(this.slabOfPage, pageCount);
    this.classes = widened(this.classes, pageCount);
    this.freeCounts = widened(this.freeCounts, pageCount);
    this.freeBits = widened(this.freeBits, pageCount * WORDS_PER_PAGE);
    this.partial.cover(pageCount);
  }
}
