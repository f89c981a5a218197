import { checkSize } from '../errors.js';
import type { Platform } from '../platform.js';

/** Which calls `failSyscall` fails. */
export interface SyscallFaultOptions {
  /** Only this call of that number, counting from 1. The default is every one. */
  readonly nth?: number;
}

/** Makes a system call, given by name or number, fail with `errno` and do nothing else. Dispose of it to stop. */
export function failSyscall(
  platform: Platform,
  call: string | number,
  errno: number,
  { nth }: SyscallFaultOptions = {},
): Disposable {
  // A plugin may register the call later, so a name is matched as calls are made.
  const matches = (number: number): boolean => number === call || platform.syscalls.find(number)?.name === call;
  if (!Number.isInteger(errno) || errno < 1 || errno > 4095) {
    throw new RangeError(`errno must be from 1 to 4095, not ${errno}`);
  }
  let count = 0;
  const stop = platform.syscalls.intercept((number, args, proceed) =>
    matches(number) && (nth === undefined || ++count === nth) ? -errno : proceed(args),
  );
  return { [Symbol.dispose]: stop };
}

/** Makes each `read` and `write` move at most `maxBytes`, as a slow pipe may. Dispose of it to stop. */
export function shortenTransfers(platform: Platform, maxBytes: number): Disposable {
  checkSize(maxBytes, 'maxBytes');
  if (maxBytes === 0) throw new RangeError('maxBytes must be at least 1: a read of no bytes means the end of the file');
  const stop = platform.syscalls.intercept((number, args, proceed) => {
    const name = platform.syscalls.find(number)?.name;
    return proceed(name === 'read' || name === 'write' ? args.with(2, Math.min(args[2], maxBytes)) : args);
  });
  return { [Symbol.dispose]: stop };
}
