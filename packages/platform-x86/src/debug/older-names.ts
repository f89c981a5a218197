import { AT_EMPTY_PATH, AT_REMOVEDIR, AT_SYMLINK_NOFOLLOW } from '../linux/flags.js';

/** For each newer call, the older one that does the same job. */
const OLDER: Readonly<Record<string, string | ((args: readonly number[]) => string) | undefined>> = {
  statx: ([, , flags]) => (flags & AT_EMPTY_PATH ? 'fstat64' : flags & AT_SYMLINK_NOFOLLOW ? 'lstat64' : 'stat64'),
  unlinkat: ([, , flags]) => (flags & AT_REMOVEDIR ? 'rmdir' : 'unlink'),
  openat: 'open',
  mkdirat: 'mkdir',
  renameat: 'rename',
  renameat2: 'rename',
  linkat: 'link',
  symlinkat: 'symlink',
  readlinkat: 'readlink',
  faccessat: 'access',
  faccessat2: 'access',
  fchmodat: 'chmod',
  utimensat: 'utimes',
  utimensat_time64: 'utimes',
  clock_nanosleep_time64: 'nanosleep',
  fdatasync: 'fsync',
  dup3: 'dup2',
  pipe2: 'pipe',
  _newselect: 'poll',
  ppoll_time64: 'poll',
  pselect6_time64: 'poll',
};

/** The older Linux call whose job this one is doing, so that a fault that names it holds whichever libc makes. */
export function olderName(call: string, args: readonly number[]): string | undefined {
  const older = Object.hasOwn(OLDER, call) ? OLDER[call] : undefined;
  return typeof older === 'function' ? older(args) : older;
}
