import { asText, checkOptions } from '../arguments.js';
import { checkSize } from '../errors.js';
import type { Platform } from '../plugins/contract.js';
import type { SyscallTable } from '../syscalls/table.js';
import { olderName } from './older-names.js';

/** Which calls `failSyscall` fails. */
export interface SyscallFaultOptions {
  /** Only this call of that number, counting from 1. The default is every one. */
  readonly nth?: number;
  /** The name of the table that the call is in. By default a number is Linux's, and a name is looked for in all. */
  readonly table?: string;
}

/**
 * Makes a system call, given by name or number, fail with `errno` and do nothing else. Dispose of it to stop.
 * For a call in a plugin's own table, `errno` is one of that table's errors.
 */
export function failSyscall(
  platform: Platform,
  call: string | number,
  errno: number,
  options: SyscallFaultOptions = {},
): Disposable {
  checkOptions(options, ['nth', 'table']);
  const { nth, table: tableName = typeof call === 'number' ? 'linux' : undefined } = options;
  if (typeof call === 'number') checkSize(call, 'call');
  else asText(call, 'call');
  if (nth !== undefined) checkSize(nth, 'nth');
  if (nth === 0) throw new RangeError('nth counts from 1, so there is no call 0');
  const most = asText(tableName ?? 'linux', 'table') === 'linux' ? 4095 : 2 ** 31 - 1;
  if (!Number.isInteger(errno) || errno < 1 || errno > most) {
    throw new RangeError(`errno must be from 1 to ${most}, not ${errno}`);
  }
  // A plugin may register the call later, so a name is matched as calls are made.
  function matches(number: number, args: readonly number[], table: SyscallTable): boolean {
    if ((tableName ?? table.options.name) !== table.options.name) return false;
    const name = table.find(number)?.name;
    if (number === call || name === call) return true;
    const older = table === platform.syscalls && name !== undefined && olderName(name, args);
    return Boolean(older) && older === (typeof call === 'number' ? table.find(call)?.name : call);
  }
  let count = 0;
  const stop = platform.syscalls.interceptAll((number, args, proceed, table) =>
    matches(number, args, table) && (nth === undefined || ++count === nth) ? -errno : proceed(args),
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
