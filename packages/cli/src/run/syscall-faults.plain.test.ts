import { EIO } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { parseSyscallFault } from './syscall-faults.js';

test.each(['read', 'open', 'getdents64', 'socket'])('--fail-syscall knows %s', (call) => {
  expect(parseSyscallFault(`${call}:EIO:2`, [])).toEqual({ call, errno: EIO, nth: 2 });
});
