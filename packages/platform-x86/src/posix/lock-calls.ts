import type { RegionLock } from '../host/services.js';
import { EAGAIN, EINVAL, ENOSYS, EOVERFLOW } from '../linux/errno.js';
import { SEEK_CUR, SEEK_END, SEEK_SET } from '../linux/flags.js';
import type { Kernel } from '../syscalls/kernel.js';
import { isLockCommand, type OpenFile } from '../syscalls/process.js';
import { fail, isErrno } from '../linux/system-error.js';
import type { Ptr } from '../types.js';
import { F_GETLK, F_GETLK64, F_SETLKW, F_SETLKW64, F_UNLCK } from '../linux/posix-constants.js';
import { flock, flock64 } from '../linux/posix-structs.js';
import { MILLISECOND, type Waiter } from './waiting.js';

const RETRY_INTERVAL = 5n * MILLISECOND;

/** The lock commands of `fcntl64`. */
export function defineLockCalls(kernel: Kernel, waiter: Waiter): void {
  const { process, host, memory } = kernel;

  function load(open: OpenFile, ptr: Ptr, isWide: boolean): RegionLock {
    const { l_type, l_whence, l_start, l_len } = isWide ? kernel.load(flock64, ptr) : kernel.load(flock, ptr);
    if (l_type >>> 0 > F_UNLCK || l_whence >>> 0 > SEEK_END) fail(EINVAL);
    // Positions are kept here, so the real descriptor's own is of no use.
    const base = l_whence === SEEK_END ? (open.file.stat().size ?? 0) : l_whence === SEEK_CUR ? open.position : 0;
    const start = BigInt(base) + BigInt(l_start);
    return start < 2n ** 63n ? { type: l_type, start, length: BigInt(l_len) } : fail(EOVERFLOW);
  }

  function report(ptr: Ptr, isWide: boolean, { type, start, length, pid }: RegionLock & { pid: number }): void {
    const common = { l_type: type, l_whence: SEEK_SET, l_pid: pid };
    if (isWide) flock64.write(memory, ptr, { ...common, l_start: start, l_len: length });
    else if (start + length > 2n ** 31n || start === 2n ** 31n) fail(EOVERFLOW);
    else flock.write(memory, ptr, { ...common, l_start: Number(start), l_len: Number(length) });
  }

  function lock(open: OpenFile, command: number, ptr: Ptr): void {
    const locks = host.services?.locks ?? fail(ENOSYS);
    const isWide = command >= F_GETLK64;
    const wanted = load(open, ptr, isWide);
    if (command === F_GETLK || command === F_GETLK64) {
      const holder = locks.test(open.file, wanted);
      return holder ? report(ptr, isWide, holder) : flock.set(memory, ptr, 'l_type', F_UNLCK);
    }
    for (;;) {
      try {
        return locks.set(open.file, wanted);
      } catch (error) {
        if (!isErrno(error, EAGAIN) || (command !== F_SETLKW && command !== F_SETLKW64)) throw error;
      }
      waiter.checkSignals(true);
      host.clock.sleep(RETRY_INTERVAL);
    }
  }

  const before = process.hooks;
  process.hooks = {
    ...before,
    fcntl(open, command, argument) {
      if (!isLockCommand(command)) return before.fcntl(open, command, argument);
      lock(open, command, argument);
      return 0;
    },
  };
}
