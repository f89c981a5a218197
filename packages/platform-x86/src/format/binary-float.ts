/** An IEEE 754 value taken apart. A finite one is `significand * 2 ** (exponent - fractionBits)`. */
export interface BinaryFloat {
  readonly kind: 'finite' | 'inf' | 'nan';
  readonly negative: boolean;
  readonly significand: bigint;
  readonly exponent: number;
  readonly fractionBits: number;
}

/** Takes apart the bits of a `double`. */
export function decodeDouble(bits: bigint): BinaryFloat {
  return decode(bits, 11, 52);
}

/** Takes apart the bits of wasm32's 128-bit `long double`. */
export function decodeQuad(bits: bigint): BinaryFloat {
  return decode(bits, 15, 112);
}

/** Takes apart a JavaScript number. Its NaN has no dependable sign, and counts as positive. */
export function splitNumber(value: number): BinaryFloat {
  const data = new DataView(new ArrayBuffer(8));
  data.setFloat64(0, value);
  return decodeDouble(Number.isNaN(value) ? 0x7ff8n << 48n : data.getBigUint64(0));
}

function decode(bits: bigint, exponentBits: number, fractionBits: number): BinaryFloat {
  const fraction = BigInt.asUintN(fractionBits, bits);
  const biased = Number(BigInt.asUintN(exponentBits, bits >> BigInt(fractionBits)));
  const allOnes = 2 ** exponentBits - 1;
  return {
    kind: biased < allOnes ? 'finite' : fraction === 0n ? 'inf' : 'nan',
    negative: bits >> BigInt(exponentBits + fractionBits) !== 0n,
    significand: biased === 0 ? fraction : fraction | (1n << BigInt(fractionBits)),
    exponent: Math.max(biased, 1) - (allOnes >> 1),
    fractionBits,
  };
}
