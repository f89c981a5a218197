import { EINVAL, EOVERFLOW } from './errno.js';
import { fail } from './system-error.js';

/** In nanoseconds. */
export const SECOND = 1_000_000_000n;

/** Nanoseconds as a `timespec` with 64-bit seconds. Before 1970 too, the fraction counts forward. */
export function splitTime(nanoseconds: bigint): { tv_sec: bigint; tv_nsec: number } {
  const fraction = ((nanoseconds % SECOND) + SECOND) % SECOND;
  return { tv_sec: (nanoseconds - fraction) / SECOND, tv_nsec: Number(fraction) };
}

/** Nanoseconds as a `timespec` with 32-bit seconds; `EOVERFLOW` from 2038 on. */
export function splitTime32(nanoseconds: bigint): { tv_sec: number; tv_nsec: number } {
  const { tv_sec, tv_nsec } = splitTime(nanoseconds);
  return BigInt.asIntN(32, tv_sec) === tv_sec ? { tv_sec: Number(tv_sec), tv_nsec } : fail(EOVERFLOW);
}

/** The nanoseconds of either kind of `timespec`; `EINVAL` if its fraction is out of range. */
export function joinTime({ tv_sec, tv_nsec }: { tv_sec: number | bigint; tv_nsec: number | bigint }): bigint {
  // A 32-bit program leaves the upper half of a 64-bit fraction as padding.
  const fraction = BigInt.asUintN(32, BigInt(tv_nsec));
  return fraction < SECOND ? BigInt(tv_sec) * SECOND + fraction : fail(EINVAL);
}
