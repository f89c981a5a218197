// The byte offsets of the heap's tables, once they lie in a `WebAssembly.Memory`. Both languages compile this file.
import { CLASS_COUNT, CLASS_FIELDS, MAX_SMALL, ROW } from './table-layout.js';

export const CACHE_AT = 0;
export const CLASSES_AT = CACHE_AT + (CLASS_COUNT + 1) * ROW * 4;

/** A word: WebAssembly serves the sizes below it. It is 0 while every call must go to TypeScript. */
export const SIZE_LIMIT_AT = CLASSES_AT + (CLASS_COUNT + 1) * CLASS_FIELDS * 4;
/** A word: WebAssembly knows the granules below it. It too is 0 while every call must go to TypeScript. */
export const GRANULE_LIMIT_AT = SIZE_LIMIT_AT + 4;
/** A word: the offset of `records`, which follow the tags, and move up as those grow. */
export const RECORDS_OFFSET_AT = GRANULE_LIMIT_AT + 4;

export const CLASS_OF_AT = RECORDS_OFFSET_AT + 4;
export const TAGS_AT = (CLASS_OF_AT + (MAX_SMALL >> 4) + 64) & -64;
