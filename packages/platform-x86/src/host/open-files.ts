import { ENOSYS } from '../linux/errno.js';
import { S_IFREG } from '../linux/flags.js';
import { fail } from '../linux/system-error.js';
import { diskStatus, setOwner, setTimes } from './attributes.js';
import { type FileStatus, type HostFile, isType } from './files.js';
import { type Disk, translated } from './sync-fs.js';

/** A descriptor of a disk's `fs`, which was opened with `flags`. `home` is a path on the same disk. */
export function openedFile(disk: Disk, fd: number, flags: number, home: string): HostFile {
  const { fs, native } = disk;
  const stat = (): FileStatus => translated(() => fs.fstatSync(fd));
  const file: HostFile = {
    seekable: isType(stat(), S_IFREG),
    get nativeFd() {
      return native && fd;
    },
    stat,
    read(into, position) {
      // Some `fs` objects refuse to read past the end.
      if (!native && position !== null && position >= (stat().size ?? 0)) return 0;
      return translated(() => fs.readSync(fd, into, 0, into.length, position));
    },
    write: (from, position) => translated(() => fs.writeSync(fd, from, 0, from.length, position)),
    truncate: (size) => translated(() => fs.ftruncateSync(fd, size)),
    sync: () => translated(() => fs.fsyncSync(fd)),
    chmod: (mode) => translated(() => (fs.fchmodSync ? fs.fchmodSync(fd, mode) : fail(ENOSYS))),
    chown: (uid, gid) => setOwner(disk, fd, uid, gid),
    utimes: (times) => setTimes(disk, fd, times),
    statfs: () => diskStatus(disk, home),
    close() {
      // A call that a signal handler interrupted may try again, and must not reach whatever gets the number next.
      const closing = fd;
      fd = -1;
      translated(() => fs.closeSync(closing));
    },
  };
  return Object.assign(file, native?.extend(file, flags));
}
