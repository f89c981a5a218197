import { PAGE_SIZE } from '../memory/page-source.js';
import { CLASS_COUNT, CLASS_FIELDS, MAX_SMALL, ROW } from './table-layout.js';

const CACHED_BYTES = 262144;
const REFILL_BYTES = 32768;

/** The block size of each class. */
export const BLOCK_SIZE = /* @__PURE__ */ Int32Array.from({ length: CLASS_COUNT + 1 }, (_, sizeClass) =>
  sizeClass <= 16 ? sizeClass * 16 : (8 + (sizeClass & 7)) << ((sizeClass >> 3) + 3),
);

/** The class of a request, by its size in 16-byte granules. */
export const CLASS_OF = /* @__PURE__ */ Uint8Array.from({ length: MAX_SMALL / 16 + 1 }, (_, granules) =>
  BLOCK_SIZE.findIndex((size) => size >= Math.max(granules, 1) * 16),
);

/** The `classes` table of an empty heap. */
export const EMPTY_CLASSES = /* @__PURE__ */ describeClasses();

function describeClasses(): Int32Array {
  const classes = new Int32Array((CLASS_COUNT + 1) * CLASS_FIELDS);
  for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) {
    const size = BLOCK_SIZE[sizeClass];
    const floor = (sizeClass + 1) * ROW - 1 - Math.min(ROW - 1, Math.floor(CACHED_BYTES / size));
    const batch = Math.min(ROW / 2, REFILL_BYTES / size);
    // A slab has at least four blocks, with at most 1/32 left over.
    let pages = Math.max(4, Math.ceil((4 * size) / PAGE_SIZE));
    while ((pages * PAGE_SIZE) % size > (pages * PAGE_SIZE) / 32) pages++;
    classes.set([size, floor, batch, pages, (pages * PAGE_SIZE) / size], sizeClass * CLASS_FIELDS);
  }
  return classes;
}
