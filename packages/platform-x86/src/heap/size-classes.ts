import { PAGE_SIZE } from '../memory/page-source.js';

/** Requests up to this size come from slabs; larger ones get pages of their own. */
export const MAX_SMALL = 16384;

/** Classes are numbered from 1: steps of 16 bytes up to 256, then eight for each doubling. */
export const CLASS_COUNT = 64;

/** The block size of each class. */
export const BLOCK_SIZE = /* @__PURE__ */ Int32Array.from({ length: CLASS_COUNT + 1 }, (_, sizeClass) =>
  sizeClass <= 16 ? sizeClass * 16 : (8 + (sizeClass & 7)) << ((sizeClass >> 3) + 3),
);

/** The class of a request, by its size in 16-byte granules. */
export const CLASS_OF = /* @__PURE__ */ Uint8Array.from({ length: MAX_SMALL / 16 + 1 }, (_, granules) =>
  BLOCK_SIZE.findIndex((size) => size >= Math.max(granules, 1) * 16),
);

/** The pages in a slab of each class: at least four blocks, with at most 1/32 left over. */
export const SLAB_PAGES = /* @__PURE__ */ BLOCK_SIZE.map((size) => {
  let pages = Math.max(4, Math.ceil((4 * size) / PAGE_SIZE));
  while ((pages * PAGE_SIZE) % size > (pages * PAGE_SIZE) / 32) pages++;
  return pages;
});

/** The blocks in a slab of each class. */
export const SLAB_BLOCKS = /* @__PURE__ */ BLOCK_SIZE.map((size, sizeClass) =>
  Math.floor((SLAB_PAGES[sizeClass] * PAGE_SIZE) / size),
);
