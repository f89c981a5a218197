/** Throws a `RangeError` that names `what` unless `value` is an integer from `lowest` to `highest`. */
export function checkRange(value: number, lowest: number, highest: number, what: string): void {
  if (!Number.isInteger(value) || value < lowest || value > highest) {
    throw new RangeError(`${what} must be an integer from ${lowest} to ${highest}, not ${String(value)}`);
  }
}

/** An integer argument as an unsigned word. A negative `int` wraps; anything wider would be cut, so it throws. */
export function toWord(value: number, what: string): number {
  checkRange(value, -0x8000_0000, 0xffff_ffff, what);
  return value >>> 0;
}
