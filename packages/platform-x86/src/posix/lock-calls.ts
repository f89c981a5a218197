import {
  type Platform,
  EINVAL,
  ENOSYS,
  EOVERFLOW,
  failCall,
  type OpenFile,
  type Ptr,
  SEEK_CUR,
  SEEK_END,
  SEEK_SET,
} from '../core.js';
import type { RegionLock } from '../core.js';
import { F_GETLK, F_GETLK64, F_SETLK, F_SETLK64, F_SETLKW, F_SETLKW64, F_UNLCK } from '../linux/index.js';
import { flock, flock64, LOCK_EX, LOCK_NB, LOCK_SH, LOCK_UN, SYS_flock } from '../linux/index.js';
import type { Waiter } from './waiting.js';

const LOCK_COMMANDS = [F_GETLK, F_SETLK, F_SETLKW, F_GETLK64, F_SETLK64, F_SETLKW64];

/** `flock`, and the lock commands of `fcntl64`. */
export function defineLockCalls(platform: Platform, waiter: Waiter): void {
  const { syscalls, process, host, memory } = platform;
  const { caller } = syscalls;

  function load(open: OpenFile, ptr: Ptr, isWide: boolean): RegionLock {
    const { l_type, l_whence, l_start, l_len } = isWide ? caller.load(flock64, ptr) : caller.load(flock, ptr);
    if (l_type >>> 0 > F_UNLCK || l_whence >>> 0 > SEEK_END) failCall(EINVAL);
    // The host is given a range from the start of the file, since it may not know the program's position.
    const position = (): number => open.file.seek?.() ?? open.position;
    const base = l_whence === SEEK_END ? (open.file.stat().size ?? 0) : l_whence === SEEK_CUR ? position() : 0;
    const start = BigInt(base) + BigInt(l_start);
    return start < 2n ** 63n ? { type: l_type, start, length: BigInt(l_len) } : failCall(EOVERFLOW);
  }

  function report(ptr: Ptr, isWide: boolean, { type, start, length, pid }: RegionLock & { pid: number }): void {
    const common = { l_type: type, l_whence: SEEK_SET, l_pid: pid };
    if (isWide) flock64.write(memory, ptr, { ...common, l_start: start, l_len: length });
    else if (start + length > 2n ** 31n || start === 2n ** 31n) failCall(EOVERFLOW);
    else flock.write(memory, ptr, { ...common, l_start: Number(start), l_len: Number(length) });
  }

  function lock(open: OpenFile, command: number, ptr: Ptr): void {
    const locks = host.services?.locks ?? failCall(ENOSYS);
    const isWide = command >= F_GETLK64;
    const wanted = load(open, ptr, isWide);
    if (command === F_GETLK || command === F_GETLK64) {
      const holder = locks.test(open.file, wanted);
      return holder ? report(ptr, isWide, holder) : flock.set(memory, ptr, 'l_type', F_UNLCK);
    }
    const mayWait = command === F_SETLKW || command === F_SETLKW64;
    waiter.keepTrying(mayWait ? undefined : 0n, true, () => locks.set(open.file, wanted));
  }

  syscalls.offer(SYS_flock, 'flock int hex', (fd, flags) => {
    const operation = flags & ~LOCK_NB;
    if (![LOCK_SH, LOCK_EX, LOCK_UN].includes(operation)) failCall(EINVAL);
    const { file } = process.get(fd);
    const locks = host.services?.locks;
    waiter.keepTrying(flags & LOCK_NB ? 0n : undefined, true, () =>
      locks?.setWhole ? locks.setWhole(file, operation) : failCall(ENOSYS),
    );
  });

  process.extend((before) => ({
    fcntl(open, command, argument) {
      if (!LOCK_COMMANDS.includes(command)) return before.fcntl(open, command, argument);
      lock(open, command, argument);
      return 0;
    },
  }));
}
