import * as linux from '@undercroft/platform-x86';
import type { Ptr, Scratch } from '@undercroft/platform-x86';
import type { Guest, Imports, WasmFunction } from '../run/guest.js';
import { toWasiErrno } from './errno.js';

/** Makes an import of one of `functions`, which take unsigned words and fail by throwing a `SystemError`. */
export function wasiImport(functions: Imports, name: string): WasmFunction {
  if (!Object.hasOwn(functions, name)) return () => toWasiErrno(linux.ENOSYS);
  const run = functions[name] as (...args: (number | bigint)[]) => unknown;
  return (...args: (number | bigint)[]) => {
    try {
      run(...args.map((arg) => (typeof arg === 'number' ? arg >>> 0 : arg)));
      return 0;
    } catch (error) {
      if (error instanceof linux.SystemError) return toWasiErrno(error.errno);
      throw error;
    }
  };
}

/** Makes a system call, and gives its result or throws a `SystemError`. */
export function call(guest: Guest, number: number, ...args: number[]): number {
  const result = guest.syscall(number, ...args);
  return result < 0 ? linux.failCall(-result) : result;
}

/** The low and high words of a 64-bit argument. */
export function halves(value: bigint): [low: number, high: number] {
  return [Number(BigInt.asUintN(32, value)), Number(BigInt.asUintN(32, value >> 32n))];
}

/** The buffers of an `iovec` list that are not empty. */
export function buffersOf(guest: Guest, list: Ptr, count: number): [start: Ptr, size: number][] {
  if (count > linux.IOV_MAX) linux.failCall(linux.EINVAL);
  const { memory } = guest.platform;
  const buffers: [Ptr, number][] = [];
  for (let at = list; at < list + count * linux.iovec.size; at += linux.iovec.size) {
    const size = memory.getU32(at + linux.iovec.offsets.iov_len);
    if (size > 0) buffers.push([memory.getU32(at), size]);
  }
  return buffers;
}

/** An array of `timespec64` in `scratch`. */
export function timespecs(scratch: Scratch, ...times: { tv_sec: bigint; tv_nsec: bigint }[]): Ptr {
  return scratch.struct(linux.array('i386', linux.timespec64, times.length), times);
}

/** Nanoseconds as the fields of a `timespec64`. */
export function splitTime(nanoseconds: bigint): { tv_sec: bigint; tv_nsec: bigint } {
  return { tv_sec: nanoseconds / 10n ** 9n, tv_nsec: nanoseconds % 10n ** 9n };
}
