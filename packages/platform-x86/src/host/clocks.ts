import { asNumber } from '../arguments.js';
import type { Clock } from './host.js';

const nanoseconds = (milliseconds: number): bigint => BigInt(Math.round(milliseconds * 1e6));

/** Real time, from what every JavaScript engine has. */
export function realClock(): Clock {
  return {
    now() {
      // The finer clock misses a suspension or a change of the date, so it is trusted only while the two agree.
      const fine = performance.timeOrigin + performance.now();
      const coarse = Date.now();
      return nanoseconds(Math.abs(fine - coarse) < 50 ? fine : coarse);
    },
    monotonic: () => nanoseconds(performance.now()),
    sleep(duration) {
      const end = performance.now() + Number(duration) / 1e6;
      for (let left; (left = end - performance.now()) > 0;) {
        try {
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, left);
        } catch {
          // A page's main thread may not wait, and can only spin.
        }
      }
    },
  };
}

/** A clock for tests: it starts at `start`, in milliseconds since 1970, and only `sleep` moves it, at once. */
export function manualClock(start: number | Date = 0): Clock {
  const origin = BigInt(Math.floor(asNumber(start instanceof Date ? start.getTime() : start, 'start'))) * 1_000_000n;
  let elapsed = 0n;
  return {
    now: () => origin + elapsed,
    monotonic: () => elapsed,
    sleep(duration) {
      elapsed += duration;
    },
  };
}
