import * as linux from '@undercroft/platform-x86';
import type { Ptr, ValueOf } from '@undercroft/platform-x86';
import type { Guest } from '../run/guest.js';
import { call, splitTime, timespecs } from './calls.js';
import { type filestat, fileTypeOf } from './structs.js';

type Filestat = ValueOf<typeof filestat>;

/** For the time of access, and two bits higher for that of change. */
const TimeFlags = { given: 1, now: 2, bitsEach: 2 };

/** What `statx` says of a path in a folder. */
export function statusAt(guest: Guest, folder: number, path: Ptr, flags: number): Filestat {
  const { platform } = guest;
  return platform.scratch((scratch) => {
    const result = scratch.struct(linux.statx);
    call(guest, linux.SYS_statx, folder, path, flags, linux.STATX_BASIC_STATS, result);
    const status = linux.statx.read(platform.memory, result);
    return {
      dev: (BigInt(status.stx_dev_major) << 32n) | BigInt(status.stx_dev_minor),
      ino: status.stx_ino,
      filetype: fileTypeOf(status.stx_mode),
      nlink: BigInt(status.stx_nlink),
      size: status.stx_size,
      atim: linux.joinTime(status.stx_atime),
      mtim: linux.joinTime(status.stx_mtime),
      ctim: linux.joinTime(status.stx_ctime),
    };
  });
}

/** What `statx` says of an open file. */
export function statusOf(guest: Guest, fd: number): Filestat {
  if ((fd | 0) < 0) linux.failCall(linux.EBADF);
  return guest.platform.scratch((scratch) => statusAt(guest, fd, scratch.string(''), linux.AT_EMPTY_PATH));
}

/** Sets the times that `which` names: of a path in a folder, or with no path, of the descriptor's own file. */
export function setTimes(guest: Guest, [fd, path, flags]: number[], times: bigint[], which: number): void {
  const wanted = times.map((time, i) => {
    const own = which >> (i * TimeFlags.bitsEach);
    if (own & TimeFlags.given) return own & TimeFlags.now ? linux.failCall(linux.EINVAL) : splitTime(time);
    return { tv_sec: 0n, tv_nsec: BigInt(own & TimeFlags.now ? linux.UTIME_NOW : linux.UTIME_OMIT) };
  });
  guest.platform.scratch((s) => call(guest, linux.SYS_utimensat_time64, fd, path, timespecs(s, ...wanted), flags));
}
