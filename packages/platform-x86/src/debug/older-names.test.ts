import { memfs } from 'memfs';
import { expect, test } from 'vitest';
import * as u from '../index.js';
import { caller } from '../syscalls/test-support/caller.js';
import { failSyscall } from './index.js';

test('a fault in an older call also fails the newer one where that does its job', () => {
  const { platform, attempt, make } = caller({ host: u.defaultHost({ fs: memfs({ '/a': '' }).fs as never }) });
  const statx = (flags: number) => attempt('statx', u.AT_FDCWD, 'a', flags, 0, make(u.statx));
  failSyscall(platform, 'stat64', u.EIO);
  failSyscall(platform, u.SYS_open, u.EACCES);
  expect([statx(0), statx(u.AT_SYMLINK_NOFOLLOW), attempt('openat', u.AT_FDCWD, 'a', 0)]).toEqual(['EIO', 0, 'EACCES']);
});
