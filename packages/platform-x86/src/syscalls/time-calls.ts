import { EINTR, EINVAL } from '../linux/errno.js';
import {
  CLOCK_BOOTTIME,
  CLOCK_PROCESS_CPUTIME_ID,
  CLOCK_REALTIME,
  CLOCK_REALTIME_COARSE,
  CLOCK_THREAD_CPUTIME_ID,
  RUSAGE_SELF,
  TIMER_ABSTIME,
} from '../linux/flags.js';
import {
  SYS_clock_getres_time64,
  SYS_clock_gettime,
  SYS_clock_gettime64,
  SYS_clock_nanosleep_time64,
  SYS_getrusage,
  SYS_gettimeofday,
  SYS_nanosleep,
} from '../linux/numbers.js';
import { rusage, timespec, timespec64, timeval } from '../linux/structs.js';
import { fail } from '../linux/system-error.js';
import { joinTime, SECOND, splitTime32 } from '../linux/time.js';
import type { Ptr } from '../types.js';
import type { Machine } from './machine.js';

/** No host's clock is known to be finer, in nanoseconds. */
const RESOLUTION = 1000n;

const isCpuClock = (id: number): boolean => id === CLOCK_PROCESS_CPUTIME_ID || id === CLOCK_THREAD_CPUTIME_ID;

function asTimeval(nanoseconds: bigint): { tv_sec: number; tv_usec: number } {
  const { tv_sec, tv_nsec } = splitTime32(nanoseconds);
  return { tv_sec, tv_usec: Math.floor(tv_nsec / 1000) };
}

/** The clocks, and sleeping. */
export function defineTimeCalls({ syscalls, process, host: { clock } }: Machine): void {
  const { caller } = syscalls;

  function time(id: number): bigint {
    if (id > CLOCK_BOOTTIME) fail(EINVAL);
    if (id === CLOCK_REALTIME || id === CLOCK_REALTIME_COARSE) return clock.now();
    return isCpuClock(id) && clock.cpuTime ? clock.cpuTime() : clock.monotonic();
  }

  const store32 = (ptr: Ptr, nanoseconds: bigint): void => caller.store(timespec, ptr, splitTime32(nanoseconds));
  const store64 = (ptr: Ptr, nanoseconds: bigint): void =>
    caller.store(timespec64, ptr, { tv_sec: nanoseconds / SECOND, tv_nsec: nanoseconds % SECOND });

  /** Sleeps from `start` to `end`. If a signal cuts that short, it stores what was left. */
  function sleep(start: bigint, end: bigint, remaining: Ptr, store: typeof store32): void {
    const left = process.hooks.sleep(end < 0n ? fail(EINVAL) : end > start ? end - start : 0n);
    if (left === 0n) return;
    if (remaining !== 0) store(remaining, left);
    fail(EINTR);
  }

  syscalls.define(SYS_clock_gettime, 'clock_gettime int ptr', (id, ptr) => store32(ptr, time(id)));
  syscalls.define(SYS_clock_gettime64, 'clock_gettime64 int ptr', (id, ptr) => store64(ptr, time(id)));
  syscalls.offer(SYS_clock_getres_time64, 'clock_getres_time64 int ptr', (id, ptr) => {
    time(id);
    if (ptr !== 0) store64(ptr, RESOLUTION);
  });
  syscalls.define(SYS_gettimeofday, 'gettimeofday ptr ptr', (ptr, zone) => {
    const now = asTimeval(clock.now());
    if (zone !== 0) caller.view(zone, 8).fill(0);
    if (ptr !== 0) caller.store(timeval, ptr, now);
  });
  syscalls.define(SYS_nanosleep, 'nanosleep ptr ptr', (wanted, remaining) =>
    sleep(0n, joinTime(caller.load(timespec, wanted)), remaining, store32),
  );
  syscalls.offer(SYS_clock_nanosleep_time64, 'clock_nanosleep_time64 int hex ptr ptr', (id, flags, wanted, left) => {
    const now = isCpuClock(id) ? fail(EINVAL) : time(id);
    const isAbsolute = flags & TIMER_ABSTIME;
    sleep(isAbsolute ? now : 0n, joinTime(caller.load(timespec64, wanted)), isAbsolute ? 0 : left, store64);
  });
  syscalls.offer(SYS_getrusage, 'getrusage int ptr', (who, ptr) => {
    if (Math.abs(who | 0) > 1) fail(EINVAL);
    caller.store(rusage, ptr, { ru_utime: asTimeval((who | 0) < RUSAGE_SELF ? 0n : time(CLOCK_PROCESS_CPUTIME_ID)) });
  });
}
