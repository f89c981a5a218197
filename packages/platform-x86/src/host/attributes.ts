// A file's owner, times and disk, by its descriptor or its resolved path.
import { ENOSYS } from '../linux/errno.js';
import { fail } from '../linux/system-error.js';
import type { DiskStatus, FileTimes } from './files.js';
import { type Disk, translated } from './sync-fs.js';

/** Node takes a negative number for the present, but a `Date` for what it says. */
function asFsTime(nanoseconds: bigint): number {
  const seconds = Number(nanoseconds / 1000n) / 1e6;
  return seconds < 0 ? (new Date(seconds * 1000) as never) : seconds;
}

export function setTimes({ fs, native }: Disk, file: number | string, times: FileTimes, followLink = true): void {
  if (native?.setTimes(file, times, followLink)) return;
  const [accessed, modified] = times.map(asFsTime);
  const method = typeof file === 'number' ? 'futimesSync' : followLink ? 'utimesSync' : 'lutimesSync';
  translated(() => (fs[method] ? fs[method](file as never, accessed, modified) : fail(ENOSYS)));
}

export function setOwner({ fs }: Disk, file: number | string, uid: number, gid: number, followLink = true): void {
  const method = typeof file === 'number' ? 'fchownSync' : followLink ? 'chownSync' : 'lchownSync';
  translated(() => (fs[method] ? fs[method](file as never, uid, gid) : fail(ENOSYS)));
}

export function diskStatus({ fs, native }: Disk, path: string): DiskStatus {
  try {
    return translated(() => fs.statfsSync?.(path) ?? fail(ENOSYS));
  } catch (error) {
    // `memfs` has the method only to say, with a plain error, that it does not have it.
    if (native || (error as Error).name === 'SystemError') throw error;
    return fail(ENOSYS);
  }
}
