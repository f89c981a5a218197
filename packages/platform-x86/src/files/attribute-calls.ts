import * as linux from '../core.js';
import {
  AT_EMPTY_PATH,
  AT_FDCWD,
  AT_SYMLINK_NOFOLLOW,
  type DiskStatus,
  EINVAL,
  ENOSYS,
  EPERM,
  failCall,
  type FileTimes,
  type HostFile,
  type Platform,
  type Ptr,
} from '../core.js';
import type { Lookup } from './lookup.js';

const PERMISSIONS = 0o7777;
const UNCHANGED = 0xffffffff;

type Target = HostFile | string;

/** A time that a call has been given: nanoseconds, the present, or the one that the file has. */
type WantedTime = bigint | 'now' | 'omit';

/** The calls on a file's permissions, owner, times and disk. */
export function defineAttributeCalls(platform: Platform, lookup: Lookup): void {
  const { syscalls, process, host } = platform;
  const { caller } = syscalls;
  const { files } = lookup;
  const opened = (fd: number): HostFile => process.get(fd).file;
  const isLink = (target: Target, flags: number): boolean =>
    (flags & AT_SYMLINK_NOFOLLOW) !== 0 && linux.isType(lookup.statusOf(target, flags), linux.S_IFLNK);

  function targetOf(folder: number, name: Ptr, flags: number): Target {
    if (flags & ~(AT_SYMLINK_NOFOLLOW | AT_EMPTY_PATH)) failCall(EINVAL);
    const target = lookup.target(folder, name, flags);
    return typeof target === 'string' ? (lookup.device(target)?.file ?? target) : target;
  }

  function access(folder: number, name: Ptr, mode: number, flags = 0): void {
    // The real and the effective user are one here.
    const target = targetOf(folder, name, mode > 7 ? failCall(EINVAL) : flags & ~linux.AT_EACCESS);
    if (typeof target === 'string') return isLink(target, flags) ? undefined : files.access(target, mode);
    if (mode & ~(target.stat().mode >> 6)) failCall(linux.EACCES);
  }

  function chmod(target: Target, mode: number): void {
    if (typeof target === 'string') files.chmod(target, mode & PERMISSIONS);
    else if (target.chmod) target.chmod(mode & PERMISSIONS);
    else failCall(EPERM);
  }

  function chown(target: Target, uid: number, gid: number, flags = 0): void {
    const status = lookup.statusOf(target, flags);
    const [user, group] = [uid === UNCHANGED ? (status.uid ?? 0) : uid, gid === UNCHANGED ? (status.gid ?? 0) : gid];
    if (typeof target !== 'string') return target.chown ? target.chown(user, group) : failCall(EPERM);
    return files.chown ? files.chown(target, user, group, !(flags & AT_SYMLINK_NOFOLLOW)) : failCall(ENOSYS);
  }

  function setTimes(target: Target, wanted: readonly WantedTime[], flags = 0): void {
    const { atimeNs, mtimeNs } = linux.exactStatus(lookup.statusOf(target, flags));
    const now = host.clock.now();
    const resolved = (time: WantedTime, old: bigint): bigint => (time === 'now' ? now : time === 'omit' ? old : time);
    const times: FileTimes = [resolved(wanted[0], atimeNs), resolved(wanted[1], mtimeNs)];
    if (typeof target !== 'string') return target.utimes ? target.utimes(times) : failCall(EPERM);
    if (isLink(target, flags)) return files.lutimes ? files.lutimes(target, times) : failCall(ENOSYS);
    files.utimes(target, Number(times[0]) / 1e9, Number(times[1]) / 1e9, times);
  }

  function loadTimes(ptr: Ptr, size: number, load: (ptr: Ptr) => WantedTime): WantedTime[] {
    return ptr === 0 ? ['now', 'now'] : [load(ptr), load(ptr + size)];
  }

  function utimes(name: Ptr, ptr: Ptr): void {
    const times = loadTimes(ptr, linux.timeval.size, (at) => {
      const { tv_sec, tv_usec } = caller.load(linux.timeval, at);
      return tv_usec >>> 0 < 1e6 ? linux.joinTime({ tv_sec, tv_nsec: tv_usec * 1000 }) : failCall(EINVAL);
    });
    setTimes(targetOf(AT_FDCWD, name, 0), times);
  }

  const utimensat =
    (layout: linux.Layout<{ tv_sec: number | bigint; tv_nsec: number | bigint }>) =>
    (folder: number, name: Ptr, ptr: Ptr, flags: number): void => {
      const times = loadTimes(ptr, layout.size, (at) => {
        const time = caller.load(layout, at);
        const fraction = Number(BigInt.asUintN(32, BigInt(time.tv_nsec)));
        return fraction === linux.UTIME_NOW ? 'now' : fraction === linux.UTIME_OMIT ? 'omit' : linux.joinTime(time);
      });
      if (times.every((time) => time === 'omit')) return;
      // With no name at all, it is `futimens`.
      if (name !== 0 || (folder | 0) === AT_FDCWD) return setTimes(targetOf(folder, name, flags), times, flags);
      setTimes(flags ? failCall(EINVAL) : opened(folder), times);
    };

  function storeDisk(size: number, ptr: Ptr, disk: () => DiskStatus | undefined): void {
    if (size !== linux.statfs64.size) failCall(EINVAL);
    const { type, bsize, blocks, bfree, bavail, files, ffree } = disk() ?? failCall(ENOSYS);
    const [f_blocks, f_bfree, f_bavail, f_files, f_ffree] = [blocks, bfree, bavail, files, ffree].map(BigInt);
    const counts = { f_blocks, f_bfree, f_bavail, f_files, f_ffree };
    const facts = { f_type: type >>> 0, f_bsize: bsize, f_frsize: bsize, f_namelen: linux.NAME_MAX };
    caller.store(linux.statfs64, ptr, { ...facts, ...counts });
  }

  syscalls.define(linux.SYS_access, 'access path octal', (name, mode) => access(AT_FDCWD, name, mode));
  syscalls.offer(linux.SYS_faccessat, 'faccessat int path octal', (folder, name, mode) => access(folder, name, mode));
  syscalls.offer(linux.SYS_faccessat2, 'faccessat2 int path octal hex', access);
  syscalls.define(linux.SYS_chmod, 'chmod path octal', (name, mode) => chmod(targetOf(AT_FDCWD, name, 0), mode));
  syscalls.offer(linux.SYS_fchmod, 'fchmod int octal', (fd, mode) => chmod(opened(fd), mode));
  syscalls.offer(linux.SYS_fchmodat, 'fchmodat int path octal', (folder, name, mode) =>
    chmod(targetOf(folder, name, 0), mode),
  );
  syscalls.offer(linux.SYS_fchown32, 'fchown32 int int int', (fd, uid, gid) => chown(opened(fd), uid, gid));
  syscalls.offer(linux.SYS_fchownat, 'fchownat int path int int hex', (folder, name, uid, gid, flags) =>
    chown(targetOf(folder, name, flags), uid, gid, flags),
  );
  syscalls.define(linux.SYS_utimes, 'utimes path ptr', utimes);
  syscalls.offer(linux.SYS_utimensat, 'utimensat int path ptr hex', utimensat(linux.timespec));
  syscalls.offer(linux.SYS_utimensat_time64, 'utimensat_time64 int path ptr hex', utimensat(linux.timespec64));
  syscalls.offer(linux.SYS_statfs64, 'statfs64 path uint ptr', (name, size, ptr) =>
    storeDisk(size, ptr, () => files.statfs?.(lookup.path(AT_FDCWD, name))),
  );
  syscalls.offer(linux.SYS_fstatfs64, 'fstatfs64 int uint ptr', (fd, size, ptr) =>
    storeDisk(size, ptr, () => opened(fd).statfs?.()),
  );
}
