import type { Heap, Ptr } from '@undercroft/platform-x86';

/** A map from 16-byte-aligned addresses to integers, with a table for each 64 KiB in use. A `Map` holds too few. */
export class AddressIndex {
  private readonly tables: (Int32Array | undefined)[] = [];

  /** The value for `ptr`, which may be any number; 0 if there is none. */
  get(ptr: Ptr): number {
    const table = (ptr >>> 4) * 16 === ptr ? this.tables[ptr >>> 16] : undefined;
    return table === undefined ? 0 : table[(ptr >>> 4) & 4095];
  }

  set(ptr: Ptr, value: number): void {
    (this.tables[ptr >>> 16] ?? this.addTable(ptr >>> 16))[(ptr >>> 4) & 4095] = value;
  }

  private addTable(at: number): Int32Array {
    // V8 turns an array with a long gap into a hash table.
    while (this.tables.length < at) this.tables.push(undefined);
    return (this.tables[at] = new Int32Array(4096));
  }
}

/** Each index belongs to its heap and goes with it, so two platforms still share nothing. */
const indexes = /* @__PURE__ */ new WeakMap<Heap, AddressIndex>();

/** The allocators on one heap share an index. Their blocks are interleaved, so each one's own would span the heap. */
export function indexOf(heap: Heap): AddressIndex {
  const index = indexes.get(heap) ?? new AddressIndex();
  indexes.set(heap, index);
  return index;
}
