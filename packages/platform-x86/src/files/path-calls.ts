import * as linux from '../core.js';
import { AT_FDCWD, EINVAL, failCall, type Platform, type Ptr } from '../core.js';
import { type Lookup, unlessFailing } from './lookup.js';

/** The calls that make, move, read and remove names. Each older one is its `*at` form, from the current folder. */
export function definePathCalls(platform: Platform, lookup: Lookup): void {
  const { syscalls, process } = platform;
  const { files } = lookup;
  const masked = (mode: number): number => mode & 0o7777 & ~process.umask;

  function mkdirat(folder: number, name: Ptr, mode: number): void {
    files.mkdir(lookup.path(folder, name), masked(mode));
  }

  function mknodat(folder: number, name: Ptr, mode: number): void {
    const [path, type] = [lookup.path(folder, name), mode & linux.S_IFMT];
    if (type === linux.S_IFIFO) return files.mkfifo ? files.mkfifo(path, masked(mode)) : failCall(linux.ENOSYS);
    if (type !== 0 && type !== linux.S_IFREG) failCall(linux.EPERM);
    files.open(path, linux.O_WRONLY | linux.O_CREAT | linux.O_EXCL, masked(mode)).close?.();
  }

  function unlinkat(folder: number, name: Ptr, flags: number): void {
    if (flags & ~linux.AT_REMOVEDIR) failCall(EINVAL);
    files[flags ? 'rmdir' : 'unlink'](lookup.path(folder, name));
  }

  function renameat(fromFolder: number, from: Ptr, toFolder: number, to: Ptr): void {
    files.rename(lookup.path(fromFolder, from), lookup.path(toFolder, to));
  }

  /** The new name is claimed by a call that fails if it is taken, so nothing is replaced whatever others do meanwhile. */
  function renameToVacant(from: string, to: string): void {
    const status = files.stat(from, false);
    const isFolder = linux.isType(status, linux.S_IFDIR);
    if (unlessFailing(() => files.stat(to, false))) failCall(linux.EEXIST);
    // A second link shows the whole file at once. An empty stand-in serves where there can be none.
    const isLinked = linux.isType(status, linux.S_IFREG) && unlessFailing(() => (files.link(from, to), true));
    if (isFolder) files.mkdir(to, 0o700);
    else if (!isLinked) files.open(to, linux.O_WRONLY | linux.O_CREAT | linux.O_EXCL, 0o600).close?.();
    try {
      if (isLinked) files.unlink(from);
      else files.rename(from, to);
    } catch (error) {
      unlessFailing(() => files[isFolder ? 'rmdir' : 'unlink'](to));
      throw error;
    }
  }

  function renameat2(fromFolder: number, from: Ptr, toFolder: number, to: Ptr, flags: number): void {
    if (flags === 0) return renameat(fromFolder, from, toFolder, to);
    // An exchange cannot be made in one step, and `EINVAL` is how Linux says so of a disk.
    if (flags !== linux.RENAME_NOREPLACE) failCall(EINVAL);
    renameToVacant(lookup.path(fromFolder, from), lookup.path(toFolder, to));
  }

  function linkat(fromFolder: number, from: Ptr, toFolder: number, to: Ptr, flags: number): void {
    if (flags & ~linux.AT_SYMLINK_FOLLOW) failCall(EINVAL);
    const path = lookup.path(fromFolder, from);
    files.link(flags ? files.realpath(path) : path, lookup.path(toFolder, to));
  }

  function symlinkat(target: Ptr, folder: number, name: Ptr): void {
    files.symlink(lookup.name(target) || failCall(linux.ENOENT), lookup.path(folder, name));
  }

  function readlinkat(folder: number, name: Ptr, ptr: Ptr, size: number): number {
    if ((size | 0) <= 0) failCall(EINVAL);
    const path = lookup.path(folder, name);
    const target = linux.encodeName(lookup.device(path) ? failCall(EINVAL) : files.readlink(path));
    const count = Math.min(target.length, size);
    syscalls.caller.view(ptr, count).set(target.subarray(0, count));
    return count;
  }

  syscalls.define(linux.SYS_mkdir, 'mkdir path octal', (name, mode) => mkdirat(AT_FDCWD, name, mode));
  syscalls.offer(linux.SYS_mkdirat, 'mkdirat int path octal', mkdirat);
  syscalls.offer(linux.SYS_mknodat, 'mknodat int path octal hex', mknodat);
  syscalls.define(linux.SYS_unlink, 'unlink path', (name) => unlinkat(AT_FDCWD, name, 0));
  syscalls.define(linux.SYS_rmdir, 'rmdir path', (name) => unlinkat(AT_FDCWD, name, linux.AT_REMOVEDIR));
  syscalls.offer(linux.SYS_unlinkat, 'unlinkat int path hex', unlinkat);
  syscalls.define(linux.SYS_rename, 'rename path path', (from, to) => renameat(AT_FDCWD, from, AT_FDCWD, to));
  syscalls.offer(linux.SYS_renameat, 'renameat int path int path', renameat);
  syscalls.offer(linux.SYS_renameat2, 'renameat2 int path int path hex', renameat2);
  syscalls.define(linux.SYS_link, 'link path path', (from, to) => linkat(AT_FDCWD, from, AT_FDCWD, to, 0));
  syscalls.offer(linux.SYS_linkat, 'linkat int path int path hex', linkat);
  syscalls.define(linux.SYS_symlink, 'symlink path path', (target, name) => symlinkat(target, AT_FDCWD, name));
  syscalls.offer(linux.SYS_symlinkat, 'symlinkat path int path', symlinkat);
  syscalls.define(linux.SYS_readlink, 'readlink path out uint', (name, ptr, size) =>
    readlinkat(AT_FDCWD, name, ptr, size),
  );
  syscalls.offer(linux.SYS_readlinkat, 'readlinkat int path out uint', readlinkat);
  syscalls.define(linux.SYS_chdir, 'chdir path', (name) => lookup.enter(lookup.path(AT_FDCWD, name)));
  syscalls.offer(linux.SYS_fchdir, 'fchdir int', (fd) => lookup.hold(process.get(fd).file));
}
