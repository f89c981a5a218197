// How blocks move between slabs and the cache. The build compiles this file to WebAssembly too, with `number` as a
// 32-bit integer and `assembly/heap/tables.ts` for `tables.ts`, so it keeps to what AssemblyScript has.
// A block is named by its granule (its address divided by 16), which is a small integer in the top half of memory too.
import {
  BATCH,
  CLASS,
  CLASS_FIELDS,
  FLOOR,
  FREE_BITS,
  FREE_COUNT,
  IDLE,
  NEXT,
  PAGE_FIELDS,
  PARTIAL,
  PREVIOUS,
  SIZE,
  SLAB,
  SLAB_BLOCKS,
  SLAB_PAGES,
  TAKEN,
} from './table-layout.js';
import { type HeapTables, lowestBit } from './tables.js';

/** Fills a class's empty stack from one slab, the lowest address on top. It fails if that takes new pages. */
export function refill(tables: HeapTables, sizeClass: number): boolean {
  const cache = tables.cache;
  const classes = tables.classes;
  const records = tables.records;
  const row = sizeClass * CLASS_FIELDS;
  let slab = classes[row + PARTIAL];
  if (slab === 0) {
    slab = takeIdle(tables, classes[row + SLAB_PAGES]);
    if (slab === 0) return false;
    openSlab(tables, slab, sizeClass);
  }
  const free = records[slab * PAGE_FIELDS + FREE_COUNT];
  const count = free < classes[row + BATCH] ? free : classes[row + BATCH];
  const floor = classes[row + FLOOR];
  for (let slot = floor + count, granule = slab << 8; slot > floor; granule += 32) {
    const word = wordOf(granule);
    let bits = records[word];
    for (; bits !== 0 && slot > floor; bits &= bits - 1) cache[slot--] = granule + lowestBit(bits);
    records[word] = bits;
  }
  cache[sizeClass] = floor + count;
  classes[row + TAKEN] = classes[row + TAKEN] + count;
  records[slab * PAGE_FIELDS + FREE_COUNT] = free - count;
  if (free === count) unlink(tables, row + PARTIAL, slab);
  return true;
}

/** Puts a free block back in its slab. A slab that is then empty becomes idle, for any class to use. */
export function giveToSlab(tables: HeapTables, sizeClass: number, granule: number): void {
  const classes = tables.classes;
  const records = tables.records;
  const row = sizeClass * CLASS_FIELDS;
  const word = wordOf(granule);
  const slab = records[(granule >> 8) * PAGE_FIELDS + SLAB];
  const free = records[slab * PAGE_FIELDS + FREE_COUNT] + 1;
  records[word] = records[word] | (1 << granule);
  records[slab * PAGE_FIELDS + FREE_COUNT] = free;
  classes[row + TAKEN] = classes[row + TAKEN] - 1;
  if (free === 1) {
    link(tables, row + PARTIAL, slab);
  } else if (free === classes[row + SLAB_BLOCKS]) {
    unlink(tables, row + PARTIAL, slab);
    link(tables, classes[row + SLAB_PAGES] * CLASS_FIELDS + IDLE, slab);
  }
}

/** Takes an idle slab of so many pages off its list. It gives 0 if there is none. */
export function takeIdle(tables: HeapTables, length: number): number {
  const list = length * CLASS_FIELDS + IDLE;
  const slab = tables.classes[list];
  if (slab !== 0) unlink(tables, list, slab);
  return slab;
}

/** Puts a new span, or an idle slab, to work for a class. */
export function openSlab(tables: HeapTables, slab: number, sizeClass: number): void {
  const classes = tables.classes;
  const records = tables.records;
  const row = sizeClass * CLASS_FIELDS;
  link(tables, row + PARTIAL, slab);
  if (records[slab * PAGE_FIELDS + CLASS] === sizeClass) return;
  records[slab * PAGE_FIELDS + CLASS] = sizeClass;
  records[slab * PAGE_FIELDS + FREE_COUNT] = classes[row + SLAB_BLOCKS];
  const stride = classes[row + SIZE] >> 4;
  const slabEnd = (slab + classes[row + SLAB_PAGES]) << 8;
  const blocksEnd = (slab << 8) + classes[row + SLAB_BLOCKS] * stride;
  for (let granule = slab << 8, block = granule; granule < slabEnd; granule += 32) {
    const end = granule + 32 < blocksEnd ? granule + 32 : blocksEnd;
    let bits = 0;
    for (; block < end; block += stride) bits |= 1 << block;
    records[wordOf(granule)] = bits;
    records[(granule >> 8) * PAGE_FIELDS + SLAB] = slab;
  }
}

/** Whether `realloc` leaves a small block where it is, for a `size` that is small too. */
export function staysInPlace(oldSize: number, size: number): boolean {
  return size <= oldSize && size * 2 + 16 >= oldSize;
}

/**
 * Whether the block that a `realloc` leaves goes straight back to its slab. Growing blocks pass through each class
 * in a wave. If the few that come later reused the places of the many, each would keep a whole slab from emptying.
 */
export function skipsCache(oldSize: number): boolean {
  return oldSize > 256;
}

/** The index in `records` of the word that has a granule's bit. */
export function wordOf(granule: number): number {
  return (granule >> 8) * PAGE_FIELDS + FREE_BITS + ((granule >> 5) & 7);
}

/** A list of slabs is named by the index of its head in `classes`. Page 0 is never a member, so 0 ends a list. */
function link(tables: HeapTables, list: number, slab: number): void {
  const records = tables.records;
  const head = tables.classes[list];
  records[slab * PAGE_FIELDS + NEXT] = head;
  records[slab * PAGE_FIELDS + PREVIOUS] = 0;
  records[head * PAGE_FIELDS + PREVIOUS] = slab;
  tables.classes[list] = slab;
}

function unlink(tables: HeapTables, list: number, slab: number): void {
  const records = tables.records;
  const next = records[slab * PAGE_FIELDS + NEXT];
  const previous = records[slab * PAGE_FIELDS + PREVIOUS];
  records[next * PAGE_FIELDS + PREVIOUS] = previous;
  if (previous === 0) tables.classes[list] = next;
  else records[previous * PAGE_FIELDS + NEXT] = next;
}
