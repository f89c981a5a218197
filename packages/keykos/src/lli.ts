import { asInt, asPtr, asUint, type Memory, type Ptr, struct } from '@undercroft/platform-x86';
import { readLastWord, writeBigEndian } from './big-endian.js';

/** An unsigned 64-bit integer as two words, the high one first: `scratch.struct(LLI, { hi: 0, low: 7 })`. */
export const LLI = /* @__PURE__ */ struct('wasm32', { hi: 'u32', low: 'u32' });

/** The offset of `low`, as a constant for the hot paths. */
const LOW = 4;

/** `lli.h`: unsigned 64-bit arithmetic on pointers to `LLI`. Results wrap, and the operands may be the same. */
export interface LliFunctions {
  /** Adds `*b` to `*a`. */
  lliadd(a: Ptr, b: Ptr): void;
  /** Subtracts `*b` from `*a`. */
  llisub(a: Ptr, b: Ptr): void;
  /** -1, 0 or 1, as `*a` is below, equal to or above `*b`. */
  llicmp(a: Ptr, b: Ptr): number;
  /** Shifts `*a` left by `b` bits; 64 or more gives 0. */
  llilsl(a: Ptr, b: number): void;
  /** Shifts `*a` right by `b` bits; 64 or more gives 0. */
  llilsr(a: Ptr, b: number): void;
  /** Stores the full product of two unsigned 32-bit terms. */
  llitimes(term1: number, term2: number, product: Ptr): void;
  /** Stores a 32-bit quotient and remainder, and returns 0. On overflow or a zero divisor it only returns 1. */
  llidiv(dividend: Ptr, divisor: number, quotient: Ptr, remainder: Ptr): number;
  /** Reads `len` bytes, most significant first, into `*value`. Of more than eight, the last eight count. */
  b2lli(str: Ptr, len: number, value: Ptr): void;
  /** Stores the low `len` bytes of `*i`, most significant first, and returns `str`. */
  lli2b(i: Ptr, str: Ptr, len: number): Ptr;
}

export function lliFunctions(memory: Memory): LliFunctions {
  function store(lli: Ptr, hi: number, low: number): void {
    memory.check(lli, 8);
    memory.setI32(lli, hi);
    memory.setI32(lli + LOW, low);
  }

  function lliadd(a: Ptr, b: Ptr): void {
    a = asPtr(a, 'a');
    b = asPtr(b, 'b');
    const hi = memory.getI32(a) + memory.getI32(b);
    const addend = memory.getI32(b + LOW);
    const low = (memory.getI32(a + LOW) + addend) | 0;
    memory.setI32(a, (hi + Number(low >>> 0 < addend >>> 0)) | 0);
    memory.setI32(a + LOW, low);
  }

  function llisub(a: Ptr, b: Ptr): void {
    a = asPtr(a, 'a');
    b = asPtr(b, 'b');
    const hi = memory.getI32(a) - memory.getI32(b);
    const low = memory.getU32(a + LOW) - memory.getU32(b + LOW);
    memory.setI32(a, (hi - Number(low < 0)) | 0);
    memory.setI32(a + LOW, low | 0);
  }

  function llitimes(term1: number, term2: number, product: Ptr): void {
    term1 = asInt(term1, 'term1');
    term2 = asInt(term2, 'term2');
    const low = Math.imul(term1, term2);
    // The floating-point product is off by far less than 2^31, so rounding recovers the high word exactly.
    const hi = (((term1 >>> 0) * (term2 >>> 0) - (low >>> 0)) / 0x1_0000_0000 + 0.5) | 0;
    store(asPtr(product, 'product'), hi, low);
  }

  function llidiv(dividend: Ptr, divisor: number, quotient: Ptr, remainder: Ptr): number {
    dividend = asPtr(dividend, 'dividend');
    quotient = asPtr(quotient, 'quotient');
    remainder = asPtr(remainder, 'remainder');
    const by = asUint(divisor, 'divisor');
    const hi = memory.getU32(dividend);
    const low = memory.getU32(dividend + LOW);
    if (hi >= by) return 1;
    // Long division, 16 bits at a time, keeps every step exact in a double.
    const upper = hi * 0x10000 + (low >>> 16);
    const lower = (upper % by) * 0x10000 + (low & 0xffff);
    memory.check(remainder, 4);
    memory.setU32(quotient, Math.floor(upper / by) * 0x10000 + Math.floor(lower / by));
    memory.setU32(remainder, lower % by);
    return 0;
  }

  return {
    lliadd,
    llisub,
    llitimes,
    llidiv,
    llicmp(a, b) {
      a = asPtr(a, 'a');
      b = asPtr(b, 'b');
      return Math.sign(memory.getU32(a) - memory.getU32(b) || memory.getU32(a + LOW) - memory.getU32(b + LOW));
    },
    llilsl(a, b) {
      a = asPtr(a, 'a');
      const bits = asUint(b, 'b');
      const hi = memory.getI32(a);
      const low = memory.getI32(a + LOW);
      if (bits >= 32) store(a, bits >= 64 ? 0 : low << (bits - 32), 0);
      else if (bits > 0) store(a, (hi << bits) | (low >>> (32 - bits)), low << bits);
    },
    llilsr(a, b) {
      a = asPtr(a, 'a');
      const bits = asUint(b, 'b');
      const hi = memory.getI32(a);
      const low = memory.getI32(a + LOW);
      if (bits >= 32) store(a, 0, bits >= 64 ? 0 : hi >>> (bits - 32));
      else if (bits > 0) store(a, hi >>> bits, (low >>> bits) | (hi << (32 - bits)));
    },
    b2lli(str, len, value) {
      str = asPtr(str, 'str');
      len = asInt(len, 'len');
      store(asPtr(value, 'value'), readLastWord(memory, str, len - 4), readLastWord(memory, str, len));
    },
    lli2b(i, str, len) {
      i = asPtr(i, 'i');
      str = asPtr(str, 'str');
      writeBigEndian(memory, str, asInt(len, 'len'), memory.getI32(i), memory.getI32(i + LOW));
      return str;
    },
  };
}
