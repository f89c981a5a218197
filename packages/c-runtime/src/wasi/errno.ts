import { errnoName } from '@undercroft/platform-x86';

/** WASI's errors, each at the index of its number. */
const NAMES = `SUCCESS E2BIG EACCES EADDRINUSE EADDRNOTAVAIL EAFNOSUPPORT EAGAIN EALREADY EBADF EBADMSG EBUSY ECANCELED
  ECHILD ECONNABORTED ECONNREFUSED ECONNRESET EDEADLK EDESTADDRREQ EDOM EDQUOT EEXIST EFAULT EFBIG EHOSTUNREACH EIDRM
  EILSEQ EINPROGRESS EINTR EINVAL EIO EISCONN EISDIR ELOOP EMFILE EMLINK EMSGSIZE EMULTIHOP ENAMETOOLONG ENETDOWN
  ENETRESET ENETUNREACH ENFILE ENOBUFS ENODEV ENOENT ENOEXEC ENOLCK ENOLINK ENOMEM ENOMSG ENOPROTOOPT ENOSPC ENOSYS
  ENOTCONN ENOTDIR ENOTEMPTY ENOTRECOVERABLE ENOTSOCK EOPNOTSUPP ENOTTY ENXIO EOVERFLOW EOWNERDEAD EPERM EPIPE EPROTO
  EPROTONOSUPPORT EPROTOTYPE ERANGE EROFS ESPIPE ESRCH ESTALE ETIMEDOUT ETXTBSY EXDEV`.split(/\s+/);

/** The number that wasi-libc has for a Linux errno, or its `EIO` if it has none. */
export function toWasiErrno(errno: number): number {
  const number = NAMES.indexOf(errnoName(errno));
  return number < 0 ? NAMES.indexOf('EIO') : number;
}

/** Ends a WASI function with an error. It is no `Error`, because failures are routine and stack traces are slow. */
export class WasiFailure {
  constructor(readonly wasiErrno: number) {}
}

/** Passes on the result of `Guest.syscall`, or ends the WASI function with its error. */
export function must(result: number): number {
  // eslint-disable-next-line @typescript-eslint/only-throw-error
  if (result < 0) throw new WasiFailure(-result);
  return result;
}

/** Ends the WASI function with a Linux errno. */
export function fail(errno: number): never {
  return must(-toWasiErrno(errno)) as never;
}
