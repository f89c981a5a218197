// The heap's bookkeeping for C. This module's memory holds the tables; it never sees the address space.
import { CLASS_OF_AT, GRANULE_LIMIT_AT, SIZE_LIMIT_AT, TAGS_AT } from '../../src/heap/memory-layout';
import { giveToSlab, refill, skipsCache, staysInPlace } from '../../src/heap/slab-steps';
import {
  CLASS_COUNT,
  CLASS_FIELDS,
  FREED,
  LARGE,
  LENGTH,
  MAX_SMALL,
  PAGE_FIELDS,
  ROW,
  SIZE,
} from '../../src/heap/table-layout';
import * as methods from './methods';
import { HeapTables } from './tables';

const tables = changetype<HeapTables>(0);

export function alloc(size: u32): u32 {
  if (size < load<u32>(SIZE_LIMIT_AT)) {
    const sizeClass = classOf(size);
    const top = tables.cache[sizeClass];
    const granule = tables.cache[top];
    if (granule) return pop(sizeClass, top, granule);
  }
  return allocSlowly(size);
}

export function free(ptr: u32): void {
  const granule = granuleOf(ptr);
  if (granule < load<u32>(GRANULE_LIMIT_AT)) {
    const tag = <i32>load<u8>(granule, TAGS_AT);
    const top = tables.cache[tag] + 1;
    if (top & (ROW - 1)) {
      tables.cache[top] = granule;
      tables.cache[tag] = top;
      store<u8>(granule, FREED, TAGS_AT);
      return;
    }
    if (isClass(tag)) {
      inline.always(freeToSlab(tag, granule));
      return;
    }
    if (!ptr) return;
  }
  methods.free(ptr);
}

export function usableSize(ptr: u32): u32 {
  return sizeOf(ptr) || methods.usableSize(ptr);
}

/** A small block; or 0, if it takes TypeScript to get one. */
export function tryAlloc(size: u32): u32 {
  if (size >= load<u32>(SIZE_LIMIT_AT)) return 0;
  const sizeClass = classOf(size);
  if (!tables.cache[tables.cache[sizeClass]] && !refill(tables, sizeClass)) return 0;
  const top = tables.cache[sizeClass];
  return pop(sizeClass, top, tables.cache[top]);
}

/**
 * The books of a `realloc`: the block's new address, with the bytes to copy there in the high word; or 0, if it takes
 * TypeScript. The old block is free already, but nothing can touch its bytes before the caller has copied them.
 */
export function tryResize(ptr: u32, size: u32): u64 {
  if (!ptr) return tryAlloc(size);
  const oldSize = inline.always(sizeOf(ptr));
  // A large block stays if it keeps its number of pages.
  if (oldSize > <u32>MAX_SMALL) return size > <u32>MAX_SMALL && oldSize - size < 4096 && size <= oldSize ? ptr : 0;
  if (!oldSize || size > <u32>MAX_SMALL) return 0;
  const tag = <i32>load<u8>(granuleOf(ptr), TAGS_AT);
  if (tag === LARGE) return 0;
  if (staysInPlace(oldSize, size)) return ptr;
  const moved = tryAlloc(size);
  if (!moved) return 0;
  if (skipsCache(oldSize)) freeToSlab(tag, granuleOf(ptr));
  else free(ptr);
  return ((<u64>min(oldSize, size)) << 32) | moved;
}

function allocSlowly(size: u32): u32 {
  return tryAlloc(size) || methods.alloc(size);
}

function freeToSlab(sizeClass: i32, granule: i32): void {
  store<u8>(granule, FREED, TAGS_AT);
  inline.always(giveToSlab(tables, sizeClass, granule));
}

function pop(sizeClass: i32, top: i32, granule: i32): u32 {
  tables.cache[sizeClass] = top - 1;
  store<u8>(granule, sizeClass, TAGS_AT);
  return granule << 4;
}

/** The size of a live block, or 0. */
function sizeOf(ptr: u32): u32 {
  const granule = granuleOf(ptr);
  if (granule >= load<u32>(GRANULE_LIMIT_AT)) return 0;
  const tag = <i32>load<u8>(granule, TAGS_AT);
  if (isClass(tag)) return tables.classes[tag * CLASS_FIELDS + SIZE];
  return tag === LARGE ? tables.records[(granule >> 8) * PAGE_FIELDS + LENGTH] << 12 : 0;
}

function classOf(size: u32): i32 {
  return load<u8>((size + 15) >> 4, CLASS_OF_AT);
}

function isClass(tag: i32): bool {
  return <u32>(tag - 1) < <u32>CLASS_COUNT;
}

/** Rotating, not shifting, takes a misaligned pointer past the limit, so one comparison checks both. */
function granuleOf(ptr: u32): u32 {
  return rotr<u32>(ptr, 4);
}
