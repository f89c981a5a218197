import { wrongType } from '../arguments.js';

/** What a handler or a host throws to make the system call in progress fail with `errno`. */
export class SystemError extends Error {
  override readonly name = 'SystemError';

  constructor(
    readonly errno: number,
    message = `errno ${errno}`,
  ) {
    super(message);
    // Anything else would turn into a result that looks like success.
    if (!Number.isInteger(errno) || errno < 1) throw wrongType('errno', 'a positive integer', errno);
  }
}

/** Fails the system call in progress. */
export function fail(errno: number, message?: string): never {
  throw new SystemError(errno, message);
}

/** Whether `error` is the failure of a call with this errno. */
export function isErrno(error: unknown, errno: number): boolean {
  return error instanceof SystemError && error.errno === errno;
}
