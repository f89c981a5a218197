import { createPlatform, SYS_exit } from '@undercroft/platform-x86';
import { expect, test, vi } from 'vitest';
import { programCode } from './program-code.js';

test.each([
  ['exited', (platform) => expect(() => platform.syscall(SYS_exit, 0)).toThrow('exited')],
  ['crashed, and been disposed of', (platform) => platform[Symbol.dispose]()],
])('a C function that a subsystem keeps does not run once the program has %s', (_, end) => {
  const platform = createPlatform();
  const inC = vi.fn(() => 5);
  const kept = programCode({ platform, callback: () => inC })(1);
  expect(kept(7)).toBe(5);
  end(platform);
  expect([kept(8), inC.mock.calls]).toEqual([0, [[7]]]);
});
