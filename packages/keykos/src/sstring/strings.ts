import {
  byteKernels,
  formatAddress,
  type Memory,
  MemoryFault,
  type Platform,
  type Ptr,
  TextScans,
  utf8Length,
} from '@undercroft/platform-x86';

// A STRING points at an `int` maximum, an `int` length, and then exactly that maximum of bytes.
const LENGTH = 4;
export const TEXT = 8;

/** A `STRING` that is only read: a pointer to one, or JavaScript text to be passed as UTF-8. */
export type Source = Ptr | string;

/** Enough of `text` to give its first `size` bytes: a unit for each, and one more to keep a pair of surrogates whole. */
export function leadingPart(text: string, size: number): string {
  return text.slice(0, Math.max(size, 0) + 1);
}

/** Access to the header of a `STRING`, which refuses one that cannot be real. */
export class Strings {
  /** Remembers long JavaScript texts, for the functions that take an offset into one. */
  readonly scans: TextScans;
  private readonly memory: Memory;

  constructor(private readonly platform: Platform) {
    this.memory = platform.memory;
    this.scans = new TextScans(this.memory, platform.use(byteKernels));
  }

  max(str: Ptr): number {
    const max = this.memory.getI32(str);
    if (max < 0) this.refuse(str);
    return max;
  }

  length(str: Ptr): number {
    const max = this.memory.getI32(str);
    const length = this.memory.getI32(str + LENGTH);
    if (length < 0 || length > max) this.refuse(str);
    return length;
  }

  setLength(str: Ptr, length: number): void {
    this.memory.setI32(str + LENGTH, length);
  }

  /** Adds a byte, unless the string is full. It reads the header itself, and only once, since loops call it. */
  append(str: Ptr, byte: number): void {
    const { memory } = this;
    const max = memory.getI32(str);
    const length = memory.getI32(str + LENGTH);
    if (length < 0 || length > max) this.refuse(str);
    if (length === max) return;
    memory.setU8(str + TEXT + length, byte);
    memory.setI32(str + LENGTH, length + 1);
  }

  /** Makes a new, empty `STRING` of the block at `str`. */
  initialize(str: Ptr, max: number): void {
    this.memory.setI32(str, max);
    this.setLength(str, 0);
  }

  /** Replaces the content with as many of the `size` bytes at `from` as fit. They may be its own. */
  assign(str: Ptr, from: Ptr, size: number): void {
    const length = Math.min(size, this.max(str));
    this.memory.copy(str + TEXT, from, length);
    this.setLength(str, length);
  }

  /** Like `assign`, from JavaScript bytes. */
  assignBytes(str: Ptr, bytes: Uint8Array): void {
    const kept = bytes.subarray(0, this.max(str));
    this.memory.writeBytes(str + TEXT, kept);
    this.setLength(str, kept.length);
  }

  /**
   * Calls `work` with JavaScript text as a `STRING` that lasts for the call. That may lack what follows the first
   * `needed` bytes, so that a long text costs no more than the part that is read.
   */
  withText<Result>(text: string, needed: number, work: (str: Ptr) => Result): Result {
    const part = leadingPart(text, needed);
    const size = utf8Length(part);
    return this.platform.scratch((scratch) => {
      const str = scratch.alloc(TEXT + size);
      this.initialize(str, size);
      this.setLength(str, this.memory.writeUtf8(str + TEXT, part));
      return work(str);
    });
  }

  private refuse(str: Ptr): never {
    const header = `maximum ${this.memory.getI32(str)} and length ${this.memory.getI32(str + LENGTH)}`;
    throw new MemoryFault('invalid-handle', str, `${formatAddress(str)} is not a STRING: it has ${header}`);
  }
}
