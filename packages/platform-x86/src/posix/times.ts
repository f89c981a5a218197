// Lengths of time, in nanoseconds.

export const MICROSECOND = 1000n;
export const MILLISECOND = 1_000_000n;
export const SECOND = 1_000_000_000n;

/** A `timeval` of either width. */
interface Timeval {
  readonly tv_sec: number | bigint;
  readonly tv_usec: number | bigint;
}

/** The least of some limits, where `undefined` is none. */
export function earliest(...times: (bigint | undefined)[]): bigint | undefined {
  return times.reduce((a, b) => (a === undefined || (b !== undefined && b < a) ? b : a));
}

/** Whether the microseconds make less than a second. */
export function isNormal({ tv_usec }: Timeval): boolean {
  return tv_usec >= 0 && tv_usec < 1e6;
}

export function fromTimeval({ tv_sec, tv_usec }: Timeval): bigint {
  return BigInt(tv_sec) * SECOND + BigInt(tv_usec) * MICROSECOND;
}

/** It rounds up, so that only no time at all becomes zero. */
export function toTimeval(time: bigint): { tv_sec: number; tv_usec: number } {
  const rounded = time + MICROSECOND - 1n;
  return { tv_sec: Number(rounded / SECOND), tv_usec: Number((rounded % SECOND) / MICROSECOND) };
}
