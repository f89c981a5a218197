import { asBigInt, asBytes, asChar, asDouble, asNumber, asText, describeValue } from '../arguments.js';
import { checkSize, formatAddress, MemoryFault, unterminatedString } from '../errors.js';
import type { Bytes, Char, Ptr, Str } from '../types.js';
import { copyStaged, decodeShort, encodeShort, findNearNul, SHORT_READ, SHORT_WRITE } from './short-strings.js';
import { decodeUtf8, encodeUtf8, utf8Length } from './utf8.js';

// V8 inlines only so much into one function, so a setter is kept short: one test, and a call for what is unusual.
const isFinite = Number.isFinite as (value: unknown) => value is number;

/**
 * The address space: little-endian, at any alignment, and never stale, whoever grows it.
 * An access through NULL or past the end throws a `MemoryFault`; one of no bytes never does.
 */
export class Memory {
  private bytes: Uint8Array;
  private data: DataView;
  /** A short text is encoded here first, since nothing may be written until its size is known to fit. */
  private readonly staging = new DataView(new ArrayBuffer(3 * SHORT_WRITE));

  /** @internal */
  constructor(
    /** The underlying memory, for a WebAssembly module to import. */
    readonly wasm: WebAssembly.Memory,
    /** Addresses below this count as NULL, which catches a field read through a null pointer. */
    readonly lowestAddress: Ptr,
  ) {
    this.bytes = new Uint8Array(wasm.buffer);
    this.data = new DataView(wasm.buffer);
  }

  /** The current size in bytes. */
  get size(): number {
    this.refresh();
    return this.bytes.length;
  }

  /** Whether the `size` bytes at `ptr` lie inside the address space. */
  contains(ptr: Ptr, size: number): boolean {
    if (ptr >>> 0 !== ptr || size >>> 0 !== size) return false;
    return size === 0 || (ptr >= this.lowestAddress && (ptr + size <= this.bytes.length || ptr + size <= this.size));
  }

  /** Throws what an access to these bytes would throw. Call it before a write that must be all or nothing. */
  check(ptr: Ptr, size: number): void {
    if (size >>> 0 !== size) checkSize(size);
    this.reach(ptr, size);
  }

  /** Reads an unsigned byte. */
  getU8(ptr: Ptr): number {
    this.reach(ptr, 1);
    return this.bytes[ptr];
  }

  /** Writes an unsigned byte. */
  setU8(ptr: Ptr, value: Char): void {
    if (!isFinite(value)) value = toByte(value);
    this.reach(ptr, 1);
    this.bytes[ptr] = value;
  }

  /** Reads a signed byte. */
  getI8(ptr: Ptr): number {
    this.reach(ptr, 1);
    return this.data.getInt8(ptr);
  }

  /** Writes a signed byte. */
  setI8(ptr: Ptr, value: Char): void {
    if (!isFinite(value)) value = toByte(value);
    this.reach(ptr, 1);
    this.data.setInt8(ptr, value);
  }

  /** Reads an unsigned 16-bit integer. */
  getU16(ptr: Ptr): number {
    this.reach(ptr, 2);
    return this.data.getUint16(ptr, true);
  }

  /** Writes an unsigned 16-bit integer. */
  setU16(ptr: Ptr, value: number): void {
    if (!isFinite(value)) value = toNumber(value);
    this.reach(ptr, 2);
    this.data.setUint16(ptr, value, true);
  }

  /** Reads a signed 16-bit integer. */
  getI16(ptr: Ptr): number {
    this.reach(ptr, 2);
    return this.data.getInt16(ptr, true);
  }

  /** Writes a signed 16-bit integer. */
  setI16(ptr: Ptr, value: number): void {
    if (!isFinite(value)) value = toNumber(value);
    this.reach(ptr, 2);
    this.data.setInt16(ptr, value, true);
  }

  /** Reads an unsigned 32-bit integer or a pointer. */
  getU32(ptr: Ptr): number {
    this.reach(ptr, 4);
    return this.data.getUint32(ptr, true);
  }

  /** Writes an unsigned 32-bit integer or a pointer. */
  setU32(ptr: Ptr, value: number): void {
    if (!isFinite(value)) value = toWord(value);
    this.reach(ptr, 4);
    this.data.setUint32(ptr, value, true);
  }

  /** Reads a signed 32-bit integer. */
  getI32(ptr: Ptr): number {
    this.reach(ptr, 4);
    return this.data.getInt32(ptr, true);
  }

  /** Writes a signed 32-bit integer. */
  setI32(ptr: Ptr, value: number): void {
    if (!isFinite(value)) value = toNumber(value);
    this.reach(ptr, 4);
    this.data.setInt32(ptr, value, true);
  }

  /** Reads an unsigned 64-bit integer. */
  getU64(ptr: Ptr): bigint {
    this.reach(ptr, 8);
    return this.data.getBigUint64(ptr, true);
  }

  /** Writes an unsigned 64-bit integer. */
  setU64(ptr: Ptr, value: bigint): void {
    if (typeof value !== 'bigint') value = asBigInt(value, 'value');
    this.reach(ptr, 8);
    this.data.setBigUint64(ptr, value, true);
  }

  /** Reads a signed 64-bit integer. */
  getI64(ptr: Ptr): bigint {
    this.reach(ptr, 8);
    return this.data.getBigInt64(ptr, true);
  }

  /** Writes a signed 64-bit integer. */
  setI64(ptr: Ptr, value: bigint): void {
    if (typeof value !== 'bigint') value = asBigInt(value, 'value');
    this.reach(ptr, 8);
    this.data.setBigInt64(ptr, value, true);
  }

  /** Reads a `float`. */
  getF32(ptr: Ptr): number {
    this.reach(ptr, 4);
    return this.data.getFloat32(ptr, true);
  }

  /** Writes a `float`. */
  setF32(ptr: Ptr, value: number): void {
    if (typeof value !== 'number') value = asDouble(value, 'value');
    this.reach(ptr, 4);
    this.data.setFloat32(ptr, value, true);
  }

  /** Reads a `double`. */
  getF64(ptr: Ptr): number {
    this.reach(ptr, 8);
    return this.data.getFloat64(ptr, true);
  }

  /** Writes a `double`. */
  setF64(ptr: Ptr, value: number): void {
    if (typeof value !== 'number') value = asDouble(value, 'value');
    this.reach(ptr, 8);
    this.data.setFloat64(ptr, value, true);
  }

  /** The bytes themselves, valid until the memory next grows. */
  view(ptr: Ptr, size: number): Uint8Array {
    this.check(ptr, size);
    return this.bytes.subarray(ptr, ptr + size);
  }

  /** A copy of the bytes, which stays valid. */
  readBytes(ptr: Ptr, size: number): Uint8Array {
    this.check(ptr, size);
    return this.bytes.slice(ptr, ptr + size);
  }

  /** Copies the bytes of `source` to `ptr`. */
  writeBytes(ptr: Ptr, source: Bytes): void {
    const bytes = asBytes(source, 'source');
    this.reach(ptr, bytes.length);
    if (bytes.length > 0) this.bytes.set(bytes, ptr);
  }

  /** Copies `size` bytes; the two ranges may overlap. */
  copy(to: Ptr, from: Ptr, size: number): void {
    this.check(from, size);
    this.reach(to, size);
    if (size > 48 || (to > from && to < from + size)) {
      this.bytes.copyWithin(to, from, from + size);
      return;
    }
    // A short copy costs less than the call into `copyWithin`.
    const { bytes, data } = this;
    let done = 0;
    for (; done + 4 <= size; done += 4) data.setInt32(to + done, data.getInt32(from + done, true), true);
    for (; done < size; done++) bytes[to + done] = bytes[from + done];
  }

  /** Sets `size` bytes to the low byte of `value`. */
  fill(ptr: Ptr, value: Char, size: number): void {
    if (!isFinite(value)) value = toByte(value);
    this.check(ptr, size);
    const { bytes } = this;
    if (size > 24) bytes.fill(value, ptr, ptr + size);
    else for (let i = 0; i < size; i++) bytes[ptr + i] = value;
  }

  /** Decodes UTF-8: `size` bytes, or else up to the NUL. JavaScript text is returned as it is. */
  readString(text: Str, size?: number): string {
    if (typeof text === 'string') return text;
    const length = size ?? this.measure(text);
    this.check(text, size ?? length + 1);
    if (length === 0) return '';
    const isShort = length <= SHORT_READ && text + SHORT_READ <= lengthOf(this.bytes);
    return (isShort && decodeShort(this.data, text, length)) || decodeUtf8(this.bytes, text, length);
  }

  /**
   * Writes `text` as UTF-8 with a NUL, and returns its length without the NUL.
   * If that needs more than `capacity` bytes, it throws a `RangeError` and writes nothing.
   */
  writeString(ptr: Ptr, text: string, capacity = Infinity): number {
    const size = this.stage(text);
    if (!(size < capacity)) {
      throw new RangeError(`the string needs ${size + 1} bytes, but the buffer has ${asNumber(capacity, 'capacity')}`);
    }
    this.reach(ptr, size + 1);
    this.store(ptr, text, size);
    this.bytes[ptr + size] = 0;
    return size;
  }

  /** Writes `text` as UTF-8 with no terminator, and returns the bytes written. */
  writeUtf8(ptr: Ptr, text: string): number {
    const size = this.stage(text);
    this.reach(ptr, size);
    this.store(ptr, text, size);
    return size;
  }

  /**
   * Every access passes through here. Growth empties the old view (or, if shared, leaves it short),
   * so the bounds check is also the staleness check. `lengthOf` is written out, to keep this short.
   * @internal
   */
  protected reach(ptr: Ptr, size: number): void {
    if (ptr >>> 0 !== ptr || ptr < this.lowestAddress || ptr + size > (this.bytes.length & -1) >>> 0)
      this.reachSlowly(ptr, size);
  }

  private reachSlowly(ptr: Ptr, size: number): void {
    if (this.bytes.length === 0) this.refresh();
    if (this.contains(ptr, size)) return;
    const facts = { size, action: 'access' } as const;
    if (typeof ptr !== 'number' || ptr >>> 0 !== ptr) {
      const shown = typeof ptr === 'string' ? `the text ${String(ptr)}` : describeValue(ptr);
      throw new MemoryFault('out-of-bounds', ptr, `${shown} is not an address (an unsigned 32-bit integer)`, facts);
    }
    const access = `access to ${size} byte${size === 1 ? '' : 's'} at ${formatAddress(ptr)}`;
    if (ptr < this.lowestAddress) throw new MemoryFault('null', ptr, `${access}, through a null pointer`, facts);
    throw new MemoryFault('out-of-bounds', ptr, `${access}, but the memory has ${this.bytes.length} bytes`, facts);
  }

  /** The size of `text` in UTF-8. A short text is left encoded in `staging`, for the `store` that comes next. */
  private stage(text: string): number {
    return asText(text, 'text').length <= SHORT_WRITE ? encodeShort(text, this.staging) : utf8Length(text);
  }

  private store(ptr: Ptr, text: string, size: number): void {
    if (text.length <= SHORT_WRITE) copyStaged(this.staging, this.data, ptr, size);
    else encodeUtf8(text, this.bytes, ptr, size);
  }

  private measure(text: Ptr): number {
    this.reach(text, 1);
    const near = text + SHORT_READ <= lengthOf(this.bytes) ? findNearNul(this.data, text) : -1;
    if (near >= 0) return near;
    this.refresh();
    const end = this.bytes.indexOf(0, text);
    if (end >= 0) return end - text;
    throw unterminatedString(text);
  }

  private refresh(): void {
    const { buffer } = this.wasm;
    if (buffer === this.bytes.buffer) return;
    this.bytes = new Uint8Array(buffer);
    this.data = new DataView(buffer);
  }
}

/**
 * `bytes.length`, masked so that V8 keeps it as an integer and not a float.
 * A memory of exactly 4 GiB gives 0, which only sends each access to the slow path.
 */
function lengthOf(bytes: Uint8Array): number {
  return (bytes.length & 0xffffffff) >>> 0;
}

function toByte(value: unknown): number {
  return asChar(value, 'value');
}

function toNumber(value: unknown): number {
  return asNumber(value, 'value');
}

/** A 32-bit cell may hold a pointer, so `null` is 0. */
function toWord(value: unknown): number {
  return value === null ? 0 : toNumber(value);
}
