import type { Pages } from '../memory/pages.js';
import { invariant } from '../memory/tables.js';
import { wordOf } from './slab-steps.js';
import type { Spans } from './spans.js';
import {
  CLASS,
  CLASS_COUNT,
  CLASS_FIELDS,
  FLOOR,
  FREE_COUNT,
  IDLE,
  LARGE,
  NEXT,
  PAGE_FIELDS,
  PARTIAL,
  SIZE,
  SLAB_BLOCKS,
  SLAB_PAGES,
  TAKEN,
} from './table-layout.js';
import type { HeapTables } from './tables.js';

/** Checks every span and small block against the tables, and returns the bytes in large blocks. */
export function validateSpans({ cache, classes, records, tags }: HeapTables, spans: Spans, pages: Pages): number {
  const classOfCached = new Map<number, number>();
  const listOfSlab = new Map<number, number>();
  const unseen = classes.slice();
  for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) {
    const row = sizeClass * CLASS_FIELDS;
    for (let slot = classes[row + FLOOR] + 1; slot <= cache[sizeClass]; slot++) {
      invariant(!classOfCached.has(cache[slot]), 'a block is cached twice');
      classOfCached.set(cache[slot], sizeClass);
    }
    for (const list of [row + PARTIAL, row + IDLE]) {
      for (let slab = classes[list]; slab !== 0; slab = records[slab * PAGE_FIELDS + NEXT]) {
        invariant(!listOfSlab.has(slab), 'a slab is listed twice');
        listOfSlab.set(slab, list);
      }
    }
  }

  function validateSlab(slab: number, sizeClass: number): void {
    const row = sizeClass * CLASS_FIELDS;
    const blocks = classes[row + SLAB_BLOCKS];
    let free = 0;
    for (let index = 0; index < blocks; index++) {
      const granule = (slab << 8) + index * (classes[row + SIZE] >> 4);
      const inSlab = (records[wordOf(granule)] >>> granule) & 1;
      const inCache = classOfCached.get(granule) === sizeClass && classOfCached.delete(granule);
      const live = tags[granule] === sizeClass;
      invariant(inSlab + Number(inCache) + Number(live) === 1, 'a block is not in exactly one place');
      free += inSlab;
    }
    invariant(free === records[slab * PAGE_FIELDS + FREE_COUNT], "a slab's free count is wrong");
    const list = free < blocks ? row + PARTIAL : classes[row + SLAB_PAGES] * CLASS_FIELDS + IDLE;
    invariant(free === 0 || (listOfSlab.get(slab) === list && listOfSlab.delete(slab)), 'a slab is in the wrong list');
    unseen[row + TAKEN] -= blocks - free;
  }

  let largeBytes = 0;
  let end = 0;
  for (const span of spans) {
    const size = spans.sizeOf(span);
    const sizeClass = records[(span >>> 12) * PAGE_FIELDS + CLASS];
    invariant(span >= end && !pages.hasHole(span, size), 'a span overlaps another, or a free page');
    invariant((tags[span >>> 4] === LARGE) === (sizeClass === 0), 'a span is mislabelled');
    if (sizeClass === 0) largeBytes += size;
    else validateSlab(span >>> 12, sizeClass);
    end = span + size;
  }
  invariant(classOfCached.size + listOfSlab.size === 0, 'a cached block or a listed slab is out of place');
  invariant(!unseen.some((count, at) => at % CLASS_FIELDS === TAKEN && count !== 0), 'blocks are miscounted');
  return largeBytes;
}
