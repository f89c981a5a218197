// Where things lie in the heap's tables. The build compiles this file to WebAssembly too.

/** Requests up to this size come from slabs; larger ones get pages of their own. */
export const MAX_SMALL = 16384;

/** Classes are numbered from 1: steps of 16 bytes up to 256, then eight for each doubling. */
export const CLASS_COUNT = 64;

/** `tags` has a byte for each granule (16 bytes): the class of the live block that starts there, one of these, or 0. */
export const LARGE = 65;
export const FREED = 66;

/**
 * `cache` has a row of this many words for each class, which holds a stack of its free blocks, as granules:
 *
 *     | unused … | 0 | oldest … newest | room to push |
 *                  ↑ FLOOR     ↑ top
 *
 * Popping the 0 means that the stack is empty. Row 0 has each top, by tag. For a tag that is no class it shows a full
 * stack, which sends `free` to the slow path.
 */
export const ROW = 256;

/** `classes` has this many words for each class. */
export const CLASS_FIELDS = 8;
export const SIZE = 0;
export const FLOOR = 1;
/** How many blocks a refill moves at most. */
export const BATCH = 2;
export const SLAB_PAGES = 3;
export const SLAB_BLOCKS = 4;
/** How many blocks are out of their slabs: live, or in the cache. */
export const TAKEN = 5;
/** The first of the class's slabs that have a free block. */
export const PARTIAL = 6;
/** In row n, whatever that class is: the first of the empty slabs of n pages. */
export const IDLE = 7;

/** `records` has this many words for each page. A span (a slab or a large block) is named by its first page. */
export const PAGE_FIELDS = 14;
/** Eight words, with a bit for each granule at which a block starts that is free in its slab. */
export const FREE_BITS = 0;
/** The slab that the page is part of. */
export const SLAB = 8;
/** This and the rest are set at a span's first page only. It is in pages. */
export const LENGTH = 9;
/** 0 for a large block. */
export const CLASS = 10;
export const FREE_COUNT = 11;
export const NEXT = 12;
export const PREVIOUS = 13;
