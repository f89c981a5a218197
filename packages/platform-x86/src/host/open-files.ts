import { EISDIR } from '../linux/errno.js';
import { S_IFCHR, S_IFREG } from '../linux/flags.js';
import { fail } from '../linux/system-error.js';
import type { FileStatus, FolderEntry, HostFile } from './host.js';
import { isType } from './paths.js';
import { type SyncFs, translated } from './sync-fs.js';

/** A descriptor of `fs`. If `isNative`, it is the real operating system's too. */
export function openedFile(fs: SyncFs, fd: number, isNative: boolean): HostFile {
  const stat = (): FileStatus => translated(() => fs.fstatSync(fd));
  return {
    seekable: isType(stat(), S_IFREG),
    get nativeFd() {
      return isNative ? fd : undefined;
    },
    stat,
    read(into, position) {
      // Some `fs` objects refuse to read past the end.
      if (!isNative && position !== null && position >= (stat().size ?? 0)) return 0;
      return translated(() => fs.readSync(fd, into, 0, into.length, position));
    },
    write: (from, position) => translated(() => fs.writeSync(fd, from, 0, from.length, position)),
    truncate: (size) => translated(() => fs.ftruncateSync(fd, size)),
    sync: () => translated(() => fs.fsyncSync(fd)),
    close() {
      // A call that a signal handler interrupted may try again, and must not reach whatever gets the number next.
      const closing = fd;
      fd = -1;
      translated(() => fs.closeSync(closing));
    },
  };
}

/** A folder, which is held by name. */
export function openedFolder(status: FileStatus, list: () => FolderEntry[]): HostFile {
  return { seekable: true, stat: () => status, read: () => fail(EISDIR), sync() {}, list };
}

/** `/dev/null`, which every file system has. */
export function nullDevice(): HostFile {
  return { seekable: true, stat: () => ({ mode: S_IFCHR | 0o666 }), read: () => 0, write: (from) => from.length };
}
