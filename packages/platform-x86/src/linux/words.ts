import { asInt, asUint } from '../arguments.js';

/** Joins the two words in which i386 passes a signed 64-bit argument. */
export function joinWords(low: number, high: number): number {
  return asInt(high, 'high') * 2 ** 32 + asUint(low, 'low');
}
