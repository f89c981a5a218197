import {
  asBytes,
  asFlag,
  asNumber,
  asPtr,
  byteKernels,
  callSync,
  checkSize,
  type Kernels,
  type Layout,
  type LayoutInput,
  type Platform,
  type Ptr,
  utf8Length,
  wrongType,
} from '@undercroft/platform-x86';
import {
  INSUFFICIENT_MEMORY,
  INVALID_LENGTH,
  INVALID_MEMORY,
  INVALID_OPTION,
  INVALID_STRING,
  type SysResult,
} from '../error/codes.js';
import { asKSlice, asKStr, checkRecord } from '../support/arguments.js';
import { ExtendedOptionHead, type KSlice, type KStr, KStrBuf, OPTION_FLAG_IGNORE } from './layouts.js';
import { formatUuid, Uuid } from './uuid.js';

/** Below the longest string that any JavaScript engine can make. */
const LONGEST_TEXT = 2 ** 28;
const RESERVED_FLAGS = 0xfffe;

/** How to serve one type of option. */
export interface OptionType {
  /** The flags, among bits 16 to 31, that this type defines. */
  readonly flags?: number;
  /** Serves the option whose head is at `option`. `undefined` makes it count as unknown after all. */
  serve(option: Ptr, flags: number): SysResult | undefined;
}

/** The options that a function takes. */
export interface OptionSet {
  /** The size of an element of the array, with its head. */
  readonly size: number;
  /** Whether the array is a `KSliceMut`, in which the ignore flag of each served option is cleared. */
  readonly writable: boolean;
  /** The type with this UUID, given in its text form. */
  find(ty: string): OptionType | undefined;
}

/** The caller's memory as a system function sees it: RFC 9's rules on strings, slices and options, in one place. */
export class UserMemory {
  /** @internal */
  private readonly kernels: Kernels;

  constructor(private readonly platform: Platform) {
    this.kernels = platform.use(byteKernels);
  }

  /** Whether `size` bytes at `ptr` are mapped and aligned. No alignment above a word's is demanded. */
  isAccessible(ptr: Ptr, size: number, align = 4): boolean {
    const start = asPtr(ptr, 'ptr');
    const isAligned = start % Math.min(asNumber(align, 'align'), 4) === 0;
    const length = asNumber(size, 'size');
    return length === 0 || (isAligned && this.platform.isMapped(start, length));
  }

  /** 0 if every element of a `KSlice` or `KSliceMut` can be reached, else `INVALID_MEMORY`. */
  checkSlice(slice: KSlice, element: Pick<Layout<unknown>, 'size' | 'align'>): SysResult {
    const { ptr, len } = asKSlice(slice, 'slice');
    checkElement(element);
    if (len >>> 0 !== len || !this.isAccessible(ptr, len * element.size, element.align)) return INVALID_MEMORY;
    if (len > 0) this.platform.memory.check(ptr, len * element.size);
    return 0;
  }

  /** The text of a `KStr`, or else `INVALID_MEMORY` or `INVALID_STRING`. */
  readKStr(text: KStr): string | SysResult {
    if (typeof text === 'string') return /\p{Surrogate}/u.test(text) ? INVALID_STRING : text;
    const { buf, len } = asKStr(text, 'text') as Exclude<KStr, string>;
    if (len === 0) return '';
    if (!this.isAccessible(buf, len, 1)) return INVALID_MEMORY;
    if (!this.kernels.isUtf8(buf, len)) return INVALID_STRING;
    return len > LONGEST_TEXT ? INSUFFICIENT_MEMORY : this.platform.memory.readString(buf, len);
  }

  /** Fills the `KStrBuf` at `out`. Text that does not fit is cut at the capacity, and gives `INVALID_LENGTH`. */
  writeKStrBuf(out: Ptr, text: string): SysResult {
    const { memory } = this.platform;
    const length = utf8Length(text);
    return this.fill(out, length, { size: 1, align: 1 }, (buf, count) => {
      if (count === length) memory.writeUtf8(buf, text);
      else memory.writeBytes(buf, new TextEncoder().encode(text).subarray(0, count));
    });
  }

  /** Fills the `KSliceBuf` at `out`. If there are too many `values`, the first ones are written: `INVALID_LENGTH`. */
  writeKSliceBuf<T>(out: Ptr, element: Layout<T>, values: readonly LayoutInput<T>[]): SysResult {
    checkElement(element);
    const list = asList(values, 'values');
    return this.fill(out, list.length, element, (buf, count) => {
      for (let i = 0; i < count; i++) element.write(this.platform.memory, buf + i * element.size, list[i]);
    });
  }

  /** Serves an array of options. It goes on after a failure, and returns the first error. */
  serveOptions(options: KSlice, set: OptionSet): SysResult {
    const { ptr, len } = asKSlice(options, 'options');
    checkRecord(set, 'set');
    checkSize(set.size, 'set.size');
    asFlag(set.writable, 'set.writable');
    if (typeof set.find !== 'function') throw wrongType('set.find', 'a function', Reflect.get(set, 'find'));
    let result = this.checkSlice({ ptr, len }, { size: set.size, align: ExtendedOptionHead.align });
    if (result < 0) return result;
    for (let i = 0; i < len; i++) {
      const status = this.serveOption(ptr + i * set.size, set);
      if (result === 0 && status < 0) result = status;
    }
    return result;
  }

  private serveOption(option: Ptr, set: OptionSet): SysResult {
    const { memory } = this.platform;
    const { flags, pad } = ExtendedOptionHead.read(memory, option);
    if (flags & RESERVED_FLAGS || pad.some((word) => word !== 0)) return INVALID_OPTION;
    const type = set.find(formatUuid(Uuid.read(memory, option)));
    if (type && flags & ~(OPTION_FLAG_IGNORE | (type.flags ?? 0))) return INVALID_OPTION;
    const status = type ? callSync(() => type.serve(option, flags), "an option's serve") : undefined;
    if (status === undefined) return flags & OPTION_FLAG_IGNORE ? 0 : INVALID_OPTION;
    if ((status | 0) !== status) throw wrongType("the result of an option's serve", 'a SysResult', status);
    if (set.writable && (status >= 0 || status === INVALID_LENGTH)) {
      memory.setU32(option + ExtendedOptionHead.offsets.flags, flags & ~OPTION_FLAG_IGNORE);
    }
    return status;
  }

  /** What `KStrBuf` and `KSliceBuf` share. On `INVALID_MEMORY` neither the buffer nor `len` has changed. */
  private fill(
    out: Ptr,
    length: number,
    element: Pick<Layout<unknown>, 'size' | 'align'>,
    write: (buf: Ptr, count: number) => void,
  ): SysResult {
    const { memory } = this.platform;
    if (!this.isAccessible(asPtr(out, 'out'), KStrBuf.size)) return INVALID_MEMORY;
    const buf = memory.getU32(out + KStrBuf.offsets.buf);
    const count = Math.min(memory.getU32(out + KStrBuf.offsets.len), length);
    if (this.checkSlice({ ptr: buf, len: count }, element) < 0) return INVALID_MEMORY;
    if (count > 0) write(buf, count);
    memory.setU32(out + KStrBuf.offsets.len, length);
    return count < length ? INVALID_LENGTH : 0;
  }
}

function checkElement(element: Pick<Layout<unknown>, 'size' | 'align'>): void {
  checkSize(element?.size, 'element.size');
  if (element.align !== undefined) checkSize(element.align, 'element.align');
}

/** A typed array is copied, since it may be a view of the very buffer that is to be filled. */
function asList<T>(values: readonly T[], name: string): readonly T[] {
  if (Array.isArray(values)) return values as T[];
  if (!ArrayBuffer.isView(values) || values instanceof DataView) throw wrongType(name, 'an array', values);
  // A stale view would pass for an empty one; this refuses it.
  asBytes(values, name);
  return Array.from(values as ArrayLike<T>);
}
