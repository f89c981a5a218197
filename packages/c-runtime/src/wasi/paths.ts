import * as linux from '@undercroft/platform-x86';
import type { Ptr } from '@undercroft/platform-x86';
import type { Guest, Imports } from '../run/guest.js';
import { call } from './calls.js';
import { setTimes, statusAt } from './status.js';
import { CURRENT_FOLDER, filestat, linuxFlags, prestat, PRESTAT_FOLDER, Rights } from './structs.js';

/** A path as WASI passes it: a folder's descriptor, and a name with its length. */
type Path = [folder: number, name: Ptr, length: number];

/** The same, with flags for the look-up after the folder. */
type Lookup = [folder: number, flags: number, name: Ptr, length: number];

const FOLLOW_LINKS = 1;

/** Linux's flag for each bit of WASI's. */
const OPEN_FLAGS = [linux.O_CREAT, linux.O_DIRECTORY, linux.O_EXCL, linux.O_TRUNC];

/** The one folder that a foreign module is given, and its descriptor. */
const PREOPENED = { name: '.', fd: 3 };

/** Opens the current folder for a foreign module. On a host with no files it gets none. */
export function preopen(guest: Guest): void {
  guest.platform.scratch((s) => guest.syscall(linux.SYS_open, s.string(PREOPENED.name), linux.O_DIRECTORY));
}

/** The WASI functions on paths. Each is one of Linux's `*at` calls. */
export function pathFunctions(guest: Guest): Imports {
  const { platform } = guest;
  const { memory } = platform;

  /** Runs `work` with the path as a `*at` call takes it. */
  function at<Result>([folder, name, length]: Path, work: (folder: number, path: Ptr) => Result): Result {
    const bytes = memory.readBytes(name, length);
    if (bytes.includes(0)) linux.failCall(linux.EINVAL);
    const fd = folder === CURRENT_FOLDER ? linux.AT_FDCWD : folder;
    return platform.scratch((scratch) => work(fd, scratch.bytes(Buffer.concat([bytes, Uint8Array.of(0)]))));
  }

  function lookUp<Result>([folder, flags, ...name]: Lookup, work: (place: [number, Ptr, number]) => Result): Result {
    return at([folder, ...name], (fd, path) => work([fd, path, flags & FOLLOW_LINKS ? 0 : linux.AT_SYMLINK_NOFOLLOW]));
  }

  const callAt = (number: number, path: Path, ...rest: number[]): number =>
    at(path, (...place) => call(guest, number, ...place, ...rest));

  function path_open(...args: [...Lookup, number, bigint, bigint, number, Ptr]): void {
    const [folder, lookup, name, length, openFlags, rights, , fdFlags, result] = args;
    const access = rights & Rights.write ? (rights & Rights.read ? linux.O_RDWR : linux.O_WRONLY) : linux.O_RDONLY;
    let flags = linuxFlags(fdFlags) | (lookup & FOLLOW_LINKS ? 0 : linux.O_NOFOLLOW);
    OPEN_FLAGS.forEach((flag, bit) => (flags |= openFlags & (1 << bit) ? flag : 0));
    if (!(flags & linux.O_DIRECTORY)) flags |= access;
    const opened = at([folder, name, length], (fd, path) =>
      fd === linux.AT_FDCWD
        ? call(guest, linux.SYS_open, path, flags, 0o666)
        : call(guest, linux.SYS_openat, fd, path, flags, 0o666),
    );
    memory.setU32(result, opened);
  }

  function checkPreopened(fd: number): void {
    if (fd !== PREOPENED.fd) linux.failCall(linux.EBADF);
    call(guest, linux.SYS_fcntl64, fd, linux.F_GETFD);
  }

  return {
    path_open,
    path_create_directory: (...path: Path) => callAt(linux.SYS_mkdirat, path, 0o777),
    path_remove_directory: (...path: Path) => callAt(linux.SYS_unlinkat, path, linux.AT_REMOVEDIR),
    path_unlink_file: (...path: Path) => callAt(linux.SYS_unlinkat, path, 0),
    path_rename: (folder: number, name: Ptr, length: number, ...to: Path) =>
      at(to, (...place) => callAt(linux.SYS_renameat, [folder, name, length], ...place)),
    path_link(folder: number, lookup: number, name: Ptr, length: number, ...to: Path) {
      const flags = lookup & FOLLOW_LINKS ? linux.AT_SYMLINK_FOLLOW : 0;
      at(to, (...place) => callAt(linux.SYS_linkat, [folder, name, length], ...place, flags));
    },
    path_symlink: (target: Ptr, length: number, ...path: Path) =>
      at([CURRENT_FOLDER, target, length], (_, text) =>
        at(path, (...place) => call(guest, linux.SYS_symlinkat, text, ...place)),
      ),
    path_readlink: (folder: number, name: Ptr, length: number, buffer: Ptr, size: number, result: Ptr) =>
      memory.setU32(result, callAt(linux.SYS_readlinkat, [folder, name, length], buffer, size)),
    path_filestat_get: (folder: number, lookup: number, name: Ptr, length: number, result: Ptr) =>
      lookUp([folder, lookup, name, length], (place) => filestat.write(memory, result, statusAt(guest, ...place))),
    path_filestat_set_times(...args: [...Lookup, bigint, bigint, number]) {
      const [folder, lookup, name, length, accessed, modified, which] = args;
      lookUp([folder, lookup, name, length], (place) => setTimes(guest, place, [accessed, modified], which));
    },
    fd_prestat_get(fd: number, result: Ptr) {
      checkPreopened(fd);
      prestat.write(memory, result, { tag: PRESTAT_FOLDER, nameLength: PREOPENED.name.length });
    },
    fd_prestat_dir_name(fd: number, name: Ptr, size: number) {
      checkPreopened(fd);
      if (size < PREOPENED.name.length) linux.failCall(linux.ENAMETOOLONG);
      memory.writeUtf8(name, PREOPENED.name);
    },
  };
}
