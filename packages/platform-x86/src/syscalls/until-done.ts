import { asCallback, asInt, asNumber, asPtr } from '../arguments.js';
import { EINTR, EIO } from '../linux/errno.js';
import { SYS_write } from '../linux/numbers.js';
import { fail, SystemError } from '../linux/system-error.js';
import type { Ptr } from '../types.js';
import type { SyscallResult } from './syscalls.js';

/** How far a transfer came, and the errno that stopped it, or 0. */
export interface Progress {
  readonly done: number;
  readonly error: number;
}

/** Repeats `step`, which moves some bytes or throws a `SystemError`, until `size` have moved or it moves none. */
function untilDone(size: number, step: (done: number) => number): Progress {
  let done = 0;
  try {
    // An empty datagram is a message too, so there is always one step.
    for (let count = 1; count > 0 && (done === 0 || done < size); done += count) count = step(done);
    return { done, error: 0 };
  } catch (error) {
    if (!(error instanceof SystemError)) throw error;
    return { done, error: error.errno };
  }
}

/** For a handler: repeats `step` until `size` bytes have moved. As on Linux, a failure after some have gives their count. */
export function transferFully(size: number, step: (done: number) => number): number {
  const { done, error } = untilDone(asNumber(size, 'size'), asCallback(step, 'step'));
  return error !== 0 && done === 0 ? fail(error) : done;
}

/** For a library: writes all `size` bytes at `ptr`, going on after a short write or `EINTR`. */
export function writeAll(
  platform: { syscall(number: number, ...args: number[]): SyscallResult },
  fd: number,
  ptr: Ptr,
  size: number,
): Progress {
  [fd, ptr, size] = [asInt(fd, 'fd'), asPtr(ptr, 'ptr'), asNumber(size, 'size')];
  if (size === 0) return { done: 0, error: 0 };
  return untilDone(size, (done) => {
    for (;;) {
      const { ret, error } = platform.syscall(SYS_write, fd, ptr + done, size - done);
      if (error !== EINTR) return ret > 0 ? ret : fail(error || EIO);
    }
  });
}
