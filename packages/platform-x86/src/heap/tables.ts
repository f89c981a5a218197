import { EMPTY_CLASSES } from './size-classes.js';
import { CLASS_COUNT, CLASS_FIELDS, FLOOR, PAGE_FIELDS, ROW } from './table-layout.js';

/**
 * The heap's records, which `table-layout.ts` describes. They are plain arrays until WebAssembly needs them too:
 * see `table-memory.ts`.
 */
export class HeapTables {
  cache: Int32Array = new Int32Array((CLASS_COUNT + 1) * ROW).fill(ROW - 1, 0, ROW);
  classes: Int32Array = EMPTY_CLASSES.slice();
  records: Int32Array = new Int32Array(0);
  tags: Uint8Array = new Uint8Array(0);
  /** The length of `tags`, which V8 reads faster from a field. */
  tagged = 0;

  constructor() {
    for (let sizeClass = 1; sizeClass <= CLASS_COUNT; sizeClass++) {
      this.cache[sizeClass] = this.classes[sizeClass * CLASS_FIELDS + FLOOR];
    }
  }

  /** Makes room for the pages below `end`. The tags are a sixteenth of what they cover, so they get little to spare. */
  cover(end: number): void {
    if (end << 8 <= this.tagged) return;
    const pageCount = end + (end >> 4) + 16;
    this.widen(pageCount);
    this.tagged = pageCount << 8;
  }

  /** Gives `tags` and `records` a new length, and keeps what they hold. */
  widen = (pageCount: number): void => {
    const { tags, records } = this;
    (this.tags = new Uint8Array(pageCount << 8)).set(tags);
    (this.records = new Int32Array(pageCount * PAGE_FIELDS)).set(records);
  };
}

/** The position of the lowest bit that is set. */
export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
