import { WASM_PAGE_SIZE } from '../memory/page-source.js';
import {
  CACHE_AT,
  CLASS_OF_AT,
  CLASSES_AT,
  GRANULE_LIMIT_AT,
  RECORDS_OFFSET_AT,
  SIZE_LIMIT_AT,
  TAGS_AT,
} from './memory-layout.js';
import { CLASS_OF } from './size-classes.js';
import { MAX_SMALL, PAGE_FIELDS } from './table-layout.js';
import type { HeapTables } from './tables.js';

/** Enough for the tables of a full address space, and their room to spare. */
const MAX_WASM_PAGES = 6000;

const recordsAt = (pageCount: number): number => TAGS_AT + (pageCount << 8);
const endAt = (pageCount: number): number => recordsAt(pageCount) + pageCount * PAGE_FIELDS * 4;
const wasmPagesFor = (pageCount: number): number => Math.ceil(endAt(pageCount) / WASM_PAGE_SIZE);

/** Moves a heap's tables into a memory of their own, and leaves the heap with views of it. */
export class TableMemory {
  readonly wasm: WebAssembly.Memory;
  /** Whether WebAssembly may work on the tables, or must pass every call on. */
  isOpen = false;
  private pageCount: number;

  /** If the engine has no room for another memory, it throws a `RangeError` and changes nothing. */
  constructor(private readonly tables: HeapTables) {
    const { cache, classes, records, tags } = tables;
    this.pageCount = tables.tagged >> 8;
    this.wasm = new WebAssembly.Memory({ initial: wasmPagesFor(this.pageCount), maximum: MAX_WASM_PAGES });
    this.renewViews(cache.length, classes.length);
    tables.cache.set(cache);
    tables.classes.set(classes);
    tables.records.set(records);
    tables.tags.set(tags);
    new Uint8Array(this.wasm.buffer).set(CLASS_OF, CLASS_OF_AT);
    tables.widen = (pageCount) => this.widen(pageCount);
  }

  setOpen(isOpen: boolean): void {
    this.isOpen = isOpen;
    const words = new Int32Array(this.wasm.buffer);
    words[SIZE_LIMIT_AT >> 2] = isOpen ? MAX_SMALL + 1 : 0;
    // No more than an address has, since `free` turns a misaligned pointer into a granule above that.
    words[GRANULE_LIMIT_AT >> 2] = isOpen ? Math.min(this.pageCount << 8, 2 ** 28) : 0;
    words[RECORDS_OFFSET_AT >> 2] = recordsAt(this.pageCount);
  }

  private widen(pageCount: number): void {
    const { wasm, tables } = this;
    const lengths = [tables.cache.length, tables.classes.length] as const;
    const [from, end, to] = [recordsAt(this.pageCount), endAt(this.pageCount), recordsAt(pageCount)];
    const added = wasmPagesFor(pageCount) - wasmPagesFor(this.pageCount);
    if (added > 0) wasm.grow(added);
    new Uint8Array(wasm.buffer).copyWithin(to, from, end).fill(0, from, Math.min(end, to));
    this.pageCount = pageCount;
    this.renewViews(...lengths);
    this.setOpen(this.isOpen);
  }

  private renewViews(cacheLength: number, classesLength: number): void {
    const { tables, pageCount } = this;
    const { buffer } = this.wasm;
    tables.cache = new Int32Array(buffer, CACHE_AT, cacheLength);
    tables.classes = new Int32Array(buffer, CLASSES_AT, classesLength);
    tables.tags = new Uint8Array(buffer, TAGS_AT, pageCount << 8);
    tables.records = new Int32Array(buffer, recordsAt(pageCount), pageCount * PAGE_FIELDS);
  }
}
