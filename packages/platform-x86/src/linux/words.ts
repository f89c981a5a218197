/** Joins the two words in which i386 passes a signed 64-bit argument. */
export function joinWords(low: number, high: number): number {
  return (high | 0) * 2 ** 32 + low;
}
