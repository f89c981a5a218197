import { exactStatus, type FileStatus } from '../host/files.js';
import { EINVAL, ENOENT, ERANGE } from '../linux/errno.js';
import {
  AT_EMPTY_PATH,
  AT_FDCWD,
  AT_NO_AUTOMOUNT,
  AT_STATX_SYNC_TYPE,
  AT_SYMLINK_NOFOLLOW,
  STATX_BASIC_STATS,
} from '../linux/flags.js';
import { encodeName } from '../linux/names.js';
import {
  SYS_fstat64,
  SYS_fstatat64,
  SYS_getcwd,
  SYS_lstat64,
  SYS_stat64,
  SYS_statx,
  SYS_umask,
} from '../linux/numbers.js';
import { stat64, statx } from '../linux/structs.js';
import { fail } from '../linux/system-error.js';
import { splitTime, splitTime32 } from '../linux/time.js';
import { PAGE_SIZE } from '../memory/page-source.js';
import type { Ptr } from '../types.js';
import type { Machine } from './machine.js';

const LOOKUP_FLAGS = AT_SYMLINK_NOFOLLOW | AT_EMPTY_PATH | AT_NO_AUTOMOUNT | AT_STATX_SYNC_TYPE;

const major = (device: bigint): number => Number(((device >> 8n) & 0xfffn) | ((device >> 32n) & ~0xfffn));
const minor = (device: bigint): number => Number((device & 0xffn) | ((device >> 12n) & 0xffffff00n));

/** The `stat` family, the current folder and the mask. A path is looked up by a hook, which a host's files bring. */
export function defineStatusCalls({ syscalls, process, memory }: Machine): void {
  const { caller } = syscalls;

  function statusAt(fd: number, path: Ptr, flags: number): FileStatus {
    if (flags & ~LOOKUP_FLAGS) fail(EINVAL);
    const isItself = flags & AT_EMPTY_PATH && (fd | 0) !== AT_FDCWD && memory.getU8(caller.checked(path, 1)) === 0;
    return isItself ? process.get(fd).file.stat() : process.hooks.statusAt(fd, path, flags);
  }

  function storeStat64(ptr: Ptr, status: FileStatus): void {
    const exact = exactStatus(status);
    caller.store(stat64, ptr, {
      st_dev: exact.dev,
      __st_ino: Number(exact.ino & 0xffffffffn),
      st_mode: status.mode,
      st_nlink: status.nlink ?? 1,
      st_uid: status.uid,
      st_gid: status.gid,
      st_rdev: exact.rdev,
      st_size: exact.size,
      st_blksize: PAGE_SIZE,
      st_blocks: exact.blocks,
      st_atim: splitTime32(exact.atimeNs),
      st_mtim: splitTime32(exact.mtimeNs),
      st_ctim: splitTime32(exact.ctimeNs),
      st_ino: exact.ino,
    });
  }

  function storeStatx(ptr: Ptr, status: FileStatus): void {
    const exact = exactStatus(status);
    caller.store(statx, ptr, {
      stx_mask: STATX_BASIC_STATS,
      stx_blksize: PAGE_SIZE,
      stx_nlink: status.nlink ?? 1,
      stx_uid: status.uid,
      stx_gid: status.gid,
      stx_mode: status.mode,
      stx_ino: exact.ino,
      stx_size: exact.size,
      stx_blocks: exact.blocks,
      stx_atime: splitTime(exact.atimeNs),
      stx_ctime: splitTime(exact.ctimeNs),
      stx_mtime: splitTime(exact.mtimeNs),
      stx_rdev_major: major(exact.rdev),
      stx_rdev_minor: minor(exact.rdev),
      stx_dev_major: major(exact.dev),
      stx_dev_minor: minor(exact.dev),
    });
  }

  function umask(mask: number): number {
    const old = process.umask;
    process.umask = mask & 0o777;
    return old;
  }

  const fstatat = (fd: number, path: Ptr, ptr: Ptr, flags: number): void => storeStat64(ptr, statusAt(fd, path, flags));
  syscalls.define(SYS_fstat64, 'fstat64 int ptr', (fd, ptr) => storeStat64(ptr, process.get(fd).file.stat()));
  syscalls.offer(SYS_stat64, 'stat64 path ptr', (path, ptr) => fstatat(AT_FDCWD, path, ptr, 0));
  syscalls.offer(SYS_lstat64, 'lstat64 path ptr', (path, ptr) => fstatat(AT_FDCWD, path, ptr, AT_SYMLINK_NOFOLLOW));
  syscalls.offer(SYS_fstatat64, 'fstatat64 int path ptr hex', fstatat);
  syscalls.offer(SYS_statx, 'statx int path hex hex ptr', (fd, path, flags, _wanted, ptr) =>
    storeStatx(ptr, statusAt(fd, path, flags)),
  );
  syscalls.define(SYS_getcwd, 'getcwd out uint', (ptr, size) => {
    if (process.folder?.locate?.().isRemoved) fail(ENOENT);
    const path = encodeName(`${process.cwd}\0`);
    caller.view(ptr, path.length > size ? fail(ERANGE) : path.length).set(path);
    return path.length;
  });
  syscalls.define(SYS_umask, 'umask octal', umask, 'octal');
}
