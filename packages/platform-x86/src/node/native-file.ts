import type { HostFile } from '../host/files.js';
import type { Clock } from '../host/host.js';
import { EAGAIN, EINTR } from '../linux/errno.js';
import { F_GETFL, F_SETFL, FIONREAD, O_APPEND, O_NONBLOCK, PIPE_BUF } from '../linux/flags.js';
import { POLLIN, POLLOUT } from '../linux/posix-constants.js';
import { isErrno } from '../linux/system-error.js';
import { type Libc, type LibcLoader, pollNative } from './libc.js';

const FIRST_PAUSE = 50_000n;
const LONGEST_PAUSE = 10_000_000n;

/** The bytes that wait to be read from a real pipe, terminal or socket. */
export function unreadBytes(libc: Libc, fd: number): number {
  const count = new Int32Array(1);
  libc.checked(libc.ioctl(fd, FIONREAD, 'void *', count));
  return count[0];
}

/** Turns `O_APPEND` on or off for a real descriptor. */
export function setAppending(libc: Libc, fd: number, flags: number): void {
  const real = libc.checked(libc.fcntl(fd, F_GETFL));
  libc.checked(libc.fcntl(fd, F_SETFL, 'int', (real & ~O_APPEND) | (flags & O_APPEND)));
}

/** What a real file that was opened with `flags` does differently from a file of any `fs`. */
export function nativeMethods(file: HostFile, flags: number, loader: LibcLoader, clock: Clock): Partial<HostFile> {
  if (!file.seekable) return streamMethods(file, flags, loader, clock);
  return {
    setFlags(wanted) {
      // The platform can append by itself, if less safely, but only the system can stop doing so.
      const mustAsk = flags & O_APPEND || !loader.problem();
      if (!((wanted ^ flags) & O_APPEND) || !mustAsk) return;
      setAppending(loader.get(), file.nativeFd as number, wanted);
      flags = wanted;
    },
  };
}

/**
 * A pipe, a terminal or the like. Its real `O_NONBLOCK` is left as it is, since Node and other processes may share
 * it: a transfer waits here whatever that says, and the platform asks first when the program must not wait.
 */
export function streamMethods(file: HostFile, flags: number, loader: LibcLoader, clock: Clock): Partial<HostFile> {
  const [read, write] = [file.read?.bind(file), file.write?.bind(file)];
  const isReallyNonBlocking = (flags & O_NONBLOCK) !== 0;
  const isReady = (events: number): boolean =>
    pollNative(loader.get(), [{ nativeFd: file.nativeFd as number, events }], 0)[0] !== 0;

  /** Node has no synchronous way to wait on a descriptor. */
  function patiently(transfer: () => number | undefined): number {
    for (let pause = FIRST_PAUSE; ; pause = pause < LONGEST_PAUSE ? pause * 2n : pause) {
      try {
        return transfer() ?? 0;
      } catch (error) {
        if (!isErrno(error, EINTR) && (!isErrno(error, EAGAIN) || flags & O_NONBLOCK)) throw error;
      }
      clock.sleep(pause);
    }
  }

  return {
    // A descriptor that is really non-blocking can simply be tried.
    isReadable: () => isReallyNonBlocking || isReady(POLLIN),
    read: (into, position) => patiently(() => read?.(into, position)),
    write: (from, position) => patiently(() => write?.(from, position)),
    room: () => (isReallyNonBlocking ? Infinity : isReady(POLLOUT) ? PIPE_BUF : 0),
    available: () => unreadBytes(loader.get(), file.nativeFd as number),
    setFlags(wanted) {
      // Asking first needs the C library, and this fails if that is missing.
      if (wanted & O_NONBLOCK && !isReallyNonBlocking) loader.get();
      flags = wanted;
    },
  };
}
