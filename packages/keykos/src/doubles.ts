/** The ways to store a double. */
export type DoubleFormatName = 'ieee754' | 'system370';

/** How a double maps to eight bytes. */
export interface DoubleFormat {
  encode(value: number, bytes: DataView): void;
  decode(bytes: DataView): number;
}

const EXPONENT_BIAS = 64;
const SIGN_BIT = 0x80;

const ieee754: DoubleFormat = {
  encode: (value, bytes) => bytes.setFloat64(0, value),
  decode: (bytes) => bytes.getFloat64(0),
};

/** A sign, a seven-bit power of 16 and a 56-bit fraction, which holds every double within its range exactly. */
const system370: DoubleFormat = {
  encode(value, bytes) {
    let fraction = Math.abs(value);
    if (fraction !== 0 && !(fraction >= 16 ** -65 && fraction < 16 ** 63)) {
      throw new RangeError(
        `System/370 floating point cannot hold ${value}: it has only zero and magnitudes from 5.4e-79 to 7.2e+75`,
      );
    }
    let exponent = fraction === 0 ? 0 : EXPONENT_BIAS;
    for (; fraction >= 1; fraction /= 16) exponent++;
    for (; fraction > 0 && fraction < 1 / 16; fraction *= 16) exponent--;
    bytes.setBigUint64(0, BigInt(fraction * 2 ** 56));
    bytes.setUint8(0, value < 0 || Object.is(value, -0) ? exponent | SIGN_BIT : exponent);
  },
  decode(bytes) {
    const first = bytes.getUint8(0);
    const fraction = Number(BigInt.asUintN(56, bytes.getBigUint64(0))) / 2 ** 56;
    const magnitude = fraction * 16 ** ((first & ~SIGN_BIT) - EXPONENT_BIAS);
    return first & SIGN_BIT ? -magnitude : magnitude;
  },
};

export function doubleFormat(name: DoubleFormatName): DoubleFormat {
  if (name === 'ieee754') return ieee754;
  if (name === 'system370') return system370;
  throw new RangeError(`the doubles option must be 'ieee754' or 'system370', not '${String(name)}'`);
}
