import * as linux from '@undercroft/platform-x86';
import type { Ptr } from '@undercroft/platform-x86';
import type { Guest, Imports } from '../run/guest.js';
import { argumentsOf, environmentOf, sizeOfStrings, writeStrings } from '../run/strings.js';
import { call } from './calls.js';

/** A clock's time, or its resolution, in nanoseconds. WASI numbers its clocks as Linux does. */
export function readClock(guest: Guest, clock: number, number = linux.SYS_clock_gettime64): bigint {
  return guest.platform.scratch((scratch) => {
    const result = scratch.struct(linux.timespec64);
    call(guest, number, clock, result);
    return linux.joinTime(linux.timespec64.read(guest.platform.memory, result));
  });
}

/** The WASI functions for arguments, the environment, clocks, randomness and exit. */
export function processFunctions(guest: Guest): Imports {
  const { memory, host } = guest.platform;

  function writeSizes(strings: readonly Uint8Array[], count: Ptr, size: Ptr): void {
    memory.setU32(count, strings.length);
    memory.setU32(size, sizeOfStrings(strings));
  }

  return {
    args_sizes_get: (count: Ptr, size: Ptr) => writeSizes(argumentsOf(host), count, size),
    args_get: (pointers: Ptr, buffer: Ptr) => writeStrings(memory, argumentsOf(host), pointers, buffer),
    environ_sizes_get: (count: Ptr, size: Ptr) => writeSizes(environmentOf(host), count, size),
    environ_get: (pointers: Ptr, buffer: Ptr) => writeStrings(memory, environmentOf(host), pointers, buffer),
    clock_time_get: (clock: number, _precision: bigint, result: Ptr) => memory.setU64(result, readClock(guest, clock)),
    clock_res_get: (clock: number, result: Ptr) =>
      memory.setU64(result, readClock(guest, clock, linux.SYS_clock_getres_time64)),
    random_get(buffer: Ptr, size: number) {
      for (let done = 0; done < size;) done += call(guest, linux.SYS_getrandom, buffer + done, size - done, 0);
    },
    sched_yield: () => call(guest, linux.SYS_sched_yield),
    proc_exit: (status: number) => guest.exit(status),
  };
}
