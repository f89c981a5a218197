import type { Ptr } from '@undercroft/platform-x86';
import type { Context } from '../support/context.js';

/** Powers of two, and random numbers. */
export interface MathFunctions {
  /** 2 to the power of `exponent`, from 0 to 30; otherwise -1. */
  CSC2x(exponent: number): number;
  /** The random number after `y`, below 2³¹. It is also stored at `dptr`, unless NULL, as a `double` below 1. */
  CSCurand(y: number, dptr: Ptr): number;
}

const MULTIPLIER = 843314861;
/** The original's: 2³¹ less the increment of the published URAND. */
const INCREMENT = 1693666955;

export function mathFunctions({ memory }: Context): MathFunctions {
  return {
    CSC2x: (exponent) => (exponent >>> 0 <= 30 ? 1 << exponent : -1),
    CSCurand(y, dptr) {
      const next = (Math.imul(MULTIPLIER, y) + INCREMENT) & 0x7fffffff;
      if (dptr !== 0) memory.setF64(dptr, next / 2 ** 31);
      return next;
    },
  };
}
