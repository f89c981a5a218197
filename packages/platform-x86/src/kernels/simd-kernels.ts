import { asChar, asFlag } from '../arguments.js';
import { checkSize, unterminatedString } from '../errors.js';
import type { Memory } from '../memory/memory.js';
import type { Pages } from '../memory/pages.js';
import type { Char, Ptr, Str } from '../types.js';
import { instantiateKernels, type RawKernels } from './instance.js';
import type { Kernels } from './kernels.js';
import { Workspace } from './workspace.js';

// The special results of `assembly/`.
const NONE = -1;
const UNTERMINATED = -2;
const BOTH_UNFINISHED = 256;

/** From this size, the host's wider vectors repay the cost of making a view for them. */
const NATIVE_UTF8_SIZE = 2048;

/** A find hands the host only what lies past this many bytes, since an early answer would not repay the view. */
const NEAR_SIZE = 32768;

/** The most that the host searches at once. Node's positions overflow at 2 GiB. */
const FAR_STEP = 2 ** 30;

// Tested before `asChar` is called, since V8 must load an imported function at each use.
const isFinite = Number.isFinite as (value: unknown) => value is number;

const CAPITAL_A = 0x41;
const SMALL_A = 0x61;

/** Routines of the host that beat 128-bit vectors on long inputs. */
export interface NativeRoutines {
  findByte?(bytes: Uint8Array, byte: number): number;
  isUtf8?(bytes: Uint8Array): boolean;
}

/** WebAssembly's results are signed, so a position from 2 GiB up arrives negative. */
function position(result: number): number {
  return result >= NONE ? result : result >>> 0;
}

function unterminated(text: Ptr): never {
  throw unterminatedString(text);
}

/** Each method checks its arguments and makes one call, and is small enough for V8 to inline both. */
class SimdKernels implements Kernels {
  private readonly raw: RawKernels;
  private readonly workspace: Workspace;

  constructor(
    private readonly memory: Memory,
    pages: Pages,
    private readonly native: NativeRoutines,
  ) {
    this.workspace = new Workspace(memory, pages);
    this.raw = instantiateKernels(memory.wasm);
  }

  length(text: Ptr): number {
    this.memory.check(text, 1);
    const size = this.raw.lengthWithin(text, NEAR_SIZE);
    return size === UNTERMINATED ? this.longLength(text) : size;
  }

  find(ptr: Ptr, size: number, byte: Char): number {
    if (!isFinite(byte)) byte = asChar(byte, 'byte');
    this.memory.check(ptr, size);
    const at = this.raw.find(ptr, size < NEAR_SIZE ? size : NEAR_SIZE, byte);
    return at === NONE && size > NEAR_SIZE ? this.findFar(ptr, size, byte) : at;
  }

  findInString(text: Ptr, byte: Char): number {
    if (!isFinite(byte)) byte = asChar(byte, 'byte');
    this.memory.check(text, 1);
    const at = this.raw.findInString(text, byte);
    return at === UNTERMINATED ? unterminated(text) : position(at);
  }

  findLast(ptr: Ptr, size: number, byte: Char): number {
    if (!isFinite(byte)) byte = asChar(byte, 'byte');
    this.memory.check(ptr, size);
    return position(this.raw.findLast(ptr, size, byte));
  }

  count(ptr: Ptr, size: number, byte: Char): number {
    if (!isFinite(byte)) byte = asChar(byte, 'byte');
    this.memory.check(ptr, size);
    return this.raw.count(ptr, size, byte) >>> 0;
  }

  span(ptr: Ptr, size: number, set: Str, members: boolean): number {
    this.memory.check(ptr, size);
    if (typeof members !== 'boolean') members = asFlag(members, 'members');
    const count = this.raw.span(ptr, size, typeof set === 'string' ? 0 : set, this.slotOf(set), members ? 1 : 0);
    return count === UNTERMINATED ? this.blame(set, ptr) : count >>> 0;
  }

  spanString(text: Ptr, set: Str, members: boolean): number {
    this.memory.check(text, 1);
    if (typeof members !== 'boolean') members = asFlag(members, 'members');
    const count = this.raw.spanString(text, typeof set === 'string' ? 0 : set, this.slotOf(set), members ? 1 : 0);
    return count === UNTERMINATED ? this.blame(set, text) : count >>> 0;
  }

  spanBack(ptr: Ptr, size: number, set: Str, members: boolean): number {
    this.memory.check(ptr, size);
    if (typeof members !== 'boolean') members = asFlag(members, 'members');
    const count = this.raw.spanBack(ptr, size, typeof set === 'string' ? 0 : set, this.slotOf(set), members ? 1 : 0);
    return count === UNTERMINATED ? this.blame(set, ptr) : count >>> 0;
  }

  search(ptr: Ptr, size: number, needle: Str, needleSize?: number): number {
    this.memory.check(ptr, size);
    if (typeof needle === 'string') {
      checkSize(needleSize ?? 0, 'needleSize');
      const staged = this.workspace.stage(needle);
      return position(this.raw.search(ptr, size, staged.ptr, staged.size));
    }
    needleSize ??= this.length(needle);
    this.memory.check(needle, needleSize);
    return position(this.raw.search(ptr, size, needle, needleSize));
  }

  searchString(text: Ptr, needle: Str): number {
    this.memory.check(text, 1);
    if (typeof needle === 'string') needle = this.workspace.stage(needle).ptr;
    else this.memory.check(needle, 1);
    const at = this.raw.searchString(text, needle);
    return at === UNTERMINATED ? this.blame(needle, text) : position(at);
  }

  mismatch(a: Ptr, b: Ptr, size: number): number {
    this.memory.check(a, size);
    this.memory.check(b, size);
    return position(this.raw.mismatch(a, b, size));
  }

  compare(a: Ptr, b: Ptr, size: number): number {
    this.memory.check(a, size);
    this.memory.check(b, size);
    return this.raw.compare(a, b, size);
  }

  compareStrings(a: Ptr, b: Ptr, foldCase: boolean): number {
    this.memory.check(a, 1);
    this.memory.check(b, 1);
    if (typeof foldCase !== 'boolean') foldCase = asFlag(foldCase, 'foldCase');
    const difference = this.raw.compareStrings(a, b, foldCase ? 1 : 0);
    return difference === BOTH_UNFINISHED ? unterminated(Math.max(a, b)) : difference;
  }

  toLower(ptr: Ptr, size: number): void {
    this.memory.check(ptr, size);
    this.raw.flipCase(ptr, size, CAPITAL_A);
  }

  toUpper(ptr: Ptr, size: number): void {
    this.memory.check(ptr, size);
    this.raw.flipCase(ptr, size, SMALL_A);
  }

  isUtf8(ptr: Ptr, size: number): boolean {
    this.memory.check(ptr, size);
    if (size >= NATIVE_UTF8_SIZE && this.native.isUtf8) return this.native.isUtf8(this.memory.view(ptr, size));
    return this.raw.isUtf8(ptr, size) !== 0;
  }

  private longLength(text: Ptr): number {
    const size = this.findFar(text, this.memory.size - text, 0);
    return size === NONE ? unterminated(text) : size;
  }

  /** Goes on with a find that had no answer in its first `NEAR_SIZE` bytes. */
  private findFar(ptr: Ptr, size: number, byte: number): number {
    const { memory, native, raw } = this;
    for (let done = NEAR_SIZE; done < size; done += FAR_STEP) {
      const [from, step] = [ptr + done, Math.min(size - done, FAR_STEP)];
      const at = native.findByte ? native.findByte(memory.view(from, step), byte & 0xff) : raw.find(from, step, byte);
      if (at !== NONE) return done + at;
    }
    return NONE;
  }

  /** Where a set's tables go. JavaScript text is compiled here, and a pointer's bytes by the scan itself. */
  private slotOf(set: Str): Ptr {
    if (typeof set !== 'string') {
      this.memory.check(set, 1);
      return this.workspace.slotFor(set);
    }
    const staged = this.workspace.stage(set);
    if (!staged.isCompiled) {
      this.raw.compileSet(staged.ptr, staged.slot);
      staged.isCompiled = true;
    }
    return staged.slot;
  }

  /** Throws for whichever of two strings has no terminator. */
  private blame(pattern: Str, text: Ptr): never {
    if (typeof pattern !== 'string') this.length(pattern);
    return unterminated(text);
  }
}

/** Makes the kernels for one address space. They keep one of its pages. */
export function createKernels(memory: Memory, pages: Pages, native: NativeRoutines = {}): Kernels {
  return new SimdKernels(memory, pages, native);
}
