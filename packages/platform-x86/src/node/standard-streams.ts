import { isatty } from 'node:tty';
import { ProcessExit } from '../errors.js';
import { type HostFile, isType } from '../host/files.js';
import type { Clock } from '../host/host.js';
import { openedFile } from '../host/open-files.js';
import { codeOf, type Disk, translated } from '../host/sync-fs.js';
import { ESPIPE } from '../linux/errno.js';
import { O_APPEND, S_IFCHR, S_IFREG, SEEK_CUR, SEEK_SET } from '../linux/flags.js';
import { fail } from '../linux/system-error.js';
import type { LibcLoader } from './libc.js';
import { setAppending, streamMethods } from './native-file.js';

/** One of the real process's three streams. Closing it leaves it open for the rest of the process. */
export function standardStream(fd: 0 | 1 | 2, { fs }: Disk, loader: LibcLoader, clock: Clock): HostFile {
  const plain: HostFile = {
    ...openedFile({ fs }, fd, 0, `/dev/fd/${fd}`),
    seekable: false,
    nativeFd: fd,
    read: (into, position) =>
      translated(() => {
        try {
          return fs.readSync(fd, into, 0, into.length, position);
        } catch (error) {
          // Windows reports the end of a pipe as an error.
          if (codeOf(error) === 'EOF') return 0;
          throw error;
        }
      }),
    terminal() {
      if (!isatty(fd)) return undefined;
      const screen = fd !== 2 && isatty(1) ? process.stdout : isatty(2) ? process.stderr : undefined;
      return { columns: screen?.columns ?? 0, rows: screen?.rows ?? 0 };
    },
    close: undefined,
  };
  const status = plain.stat();
  const hasPositions = isType(status, S_IFREG) || (isType(status, S_IFCHR) && !isatty(fd));
  return { ...plain, ...(hasPositions ? redirectedFile(fd, loader) : streamMethods(plain, 0, loader, clock)) };
}

/** The shell, and whatever runs next, share the position of a stream that comes from a file. So it stays the system's. */
function redirectedFile(fd: number, loader: LibcLoader): Partial<HostFile> {
  let appending = 0;
  return {
    seek(position) {
      const libc = loader.problem() ? fail(ESPIPE) : loader.get();
      return libc.checked(libc.lseek(fd, position ?? 0, position === undefined ? SEEK_CUR : SEEK_SET));
    },
    setFlags(flags) {
      if ((flags & O_APPEND) !== appending) setAppending(loader.get(), fd, flags);
      appending = flags & O_APPEND;
    },
  };
}

function exitIfAsked(error: unknown): void {
  if (error instanceof ProcessExit && process.listenerCount('uncaughtException') === 0) process.exit(error.status);
}

/** Makes a `ProcessExit` that nobody catches end the process with its status, and with no stack trace. */
export function honourUncaughtExit(): void {
  const event = 'uncaughtExceptionMonitor';
  if (!process.listeners(event).includes(exitIfAsked)) process.on(event, exitIfAsked);
}
