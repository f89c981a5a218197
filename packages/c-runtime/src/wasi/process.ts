import * as linux from '@undercroft/platform-x86';
import type { Ptr } from '@undercroft/platform-x86';
import type { Guest, Imports } from '../run/guest.js';
import { must } from './errno.js';

/** The time in nanoseconds. WASI numbers its clocks as Linux does. */
export function readClock(guest: Guest, clock: number): bigint {
  return guest.platform.scratch((scratch) => {
    const result = scratch.struct(linux.timespec64);
    must(guest.syscall(linux.SYS_clock_gettime64, clock, result));
    const { tv_sec, tv_nsec } = linux.timespec64.read(guest.platform.memory, result);
    return tv_sec * 10n ** 9n + tv_nsec;
  });
}

/** The bytes that `texts` take as C strings. */
export function sizeOfStrings(texts: readonly string[]): number {
  return texts.reduce((size, text) => size + linux.utf8Length(text) + 1, 0);
}

/** Writes `texts` one after another at `buffer`, and their addresses at `pointers`. */
export function writeStrings(memory: linux.Memory, texts: readonly string[], pointers: Ptr, buffer: Ptr): void {
  texts.forEach((text, i) => {
    memory.setU32(pointers + i * 4, buffer);
    buffer += memory.writeString(buffer, text) + 1;
  });
}

/** The WASI functions for arguments, the environment, clocks, randomness and exit. */
export function processFunctions(guest: Guest): Imports {
  const { memory, host } = guest.platform;
  const environment = (): string[] =>
    Object.entries(host.env).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));

  function writeSizes(texts: readonly string[], count: Ptr, size: Ptr): void {
    memory.setU32(count, texts.length);
    memory.setU32(size, sizeOfStrings(texts));
  }

  return {
    args_sizes_get: (count: Ptr, size: Ptr) => writeSizes(host.args, count, size),
    args_get: (pointers: Ptr, buffer: Ptr) => writeStrings(memory, host.args, pointers, buffer),
    environ_sizes_get: (count: Ptr, size: Ptr) => writeSizes(environment(), count, size),
    environ_get: (pointers: Ptr, buffer: Ptr) => writeStrings(memory, environment(), pointers, buffer),
    clock_time_get: (clock: number, _precision: bigint, result: Ptr) => memory.setU64(result, readClock(guest, clock)),
    clock_res_get(clock: number, result: Ptr) {
      readClock(guest, clock);
      memory.setU64(result, 1000n);
    },
    random_get(buffer: Ptr, size: number) {
      for (let done = 0; done < size;) done += must(guest.syscall(linux.SYS_getrandom, buffer + done, size - done, 0));
    },
    sched_yield() {},
    proc_exit(status: number) {
      guest.syscall(linux.SYS_exit, status);
      // Fault injection can fail even this call, and C must not go on.
      throw new linux.ProcessExit(status & 255);
    },
  };
}
