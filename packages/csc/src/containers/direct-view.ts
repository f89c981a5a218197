import type { Memory, Ptr } from '@undercroft/platform-x86';

/**
 * The address space with no checks, for bytes that are known to be good: a container's own node, or a range that has
 * just been checked whole. V8 inlines only a few of `Memory`'s accessors into a function, and calls the rest.
 */
export class DirectView {
  /** Only its length is used. Growth empties it or leaves it short, and a `DataView` cannot be asked that cheaply. */
  private bytes: Uint8Array;
  /** The view that `upTo` last gave. */
  data: DataView;

  constructor(private readonly memory: Memory) {
    this.bytes = new Uint8Array(memory.wasm.buffer);
    this.data = new DataView(this.bytes.buffer);
  }

  /** A view of at least the addresses below `end`, if there are so many. It is valid until the next allocation. */
  upTo(end: Ptr): DataView {
    if (end > (this.bytes.length & -1) >>> 0) this.renew();
    return this.data;
  }

  /** Where the view that `upTo` last gave ends. */
  get end(): Ptr {
    return (this.bytes.length & -1) >>> 0;
  }

  /** Like `Memory.fill`. Short blocks get stores that overlap, since the end of a loop is often mispredicted. */
  fill(ptr: Ptr, byte: number, size: number): void {
    if (size === 0 || size > 16) return this.memory.fill(ptr, byte, size);
    const data = this.upTo(ptr + size);
    if (size < 4) {
      data.setUint8(ptr, byte);
      data.setUint8(ptr + (size >> 1), byte);
      data.setUint8(ptr + size - 1, byte);
      return;
    }
    const word = Math.imul(byte, 0x01010101);
    const inward = (size >> 3) << 2;
    data.setInt32(ptr, word, true);
    data.setInt32(ptr + inward, word, true);
    data.setInt32(ptr + size - 4 - inward, word, true);
    data.setInt32(ptr + size - 4, word, true);
  }

  private renew(): void {
    const { buffer } = this.memory.wasm;
    if (buffer === this.bytes.buffer) return;
    this.bytes = new Uint8Array(buffer);
    this.data = new DataView(buffer);
  }
}
