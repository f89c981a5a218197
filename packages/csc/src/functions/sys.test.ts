import { EINVAL, EPERM, manualClock, ProcessExit } from '@undercroft/platform-x86';
import { failSyscall } from '@undercroft/platform-x86/debug';
import { posix, SIGALRM, SIGKILL, SIGUSR1, SYS_alarm } from '@undercroft/platform-x86/posix';
import { expect, test, vi } from 'vitest';
import { CSC_BADARG, CSC_ERROR, CSC_OK, CSC_SIG_INTERRUPT, CSC_SIG_RESTART, SIG_ERR, SIG_IGN } from '../index.js';
import { setUp } from '../test-support/harness.js';

test('limits need all three outputs', () => {
  const { c, outputs, cell, platform } = setUp();
  const limits = () => outputs((files, name, path) => c.CSCsysLimitsGet(files, name, path));
  expect(limits()).toEqual([CSC_OK, 1024, 255, 4096]);
  expect(c.CSCsysLimitsGet(cell(), 0, cell())).toBe(CSC_BADARG);
  failSyscall(platform, 'ugetrlimit', EPERM);
  expect(limits()).toEqual([CSC_ERROR, 0, 0, 0]);
});

test('installing a handler returns the one before', () => {
  const { c, platform } = setUp();
  const [handler, os] = [vi.fn(), platform.use(posix)];
  expect(c.CSCsysInstallSignal(SIGUSR1, handler, CSC_SIG_RESTART)).toBe(null);
  os.raise(SIGUSR1);
  expect(c.CSCsysInstallSignal(SIGUSR1, SIG_IGN, CSC_SIG_INTERRUPT)).toBe(handler);
  os.raise(SIGUSR1);
  expect(handler.mock.calls).toEqual([[SIGUSR1]]);
  expect(c.CSCsysInstallSignal(SIGUSR1, null, CSC_SIG_INTERRUPT)).toBe(SIG_IGN);
  expect(() => os.raise(SIGUSR1)).toThrow(ProcessExit);
});

test.each([
  [SIGKILL, CSC_SIG_RESTART],
  [0, CSC_SIG_RESTART],
  [SIGUSR1, 2],
])('signal %i in mode %i gives SIG_ERR', (signo, mode) => {
  const { c } = setUp();
  expect([c.CSCsysInstallSignal(signo, () => {}, mode), c.errno]).toEqual([SIG_ERR, EINVAL]);
});

test.each([
  ['cuts a sleep short', CSC_SIG_INTERRUPT, 1_000_000_000n],
  ['lets a sleep finish', CSC_SIG_RESTART, 2_500_001_000n],
])('a handler %s', (_, mode, slept) => {
  const [clock, handler] = [manualClock(), vi.fn()];
  const { c, platform } = setUp({ clock });
  c.CSCsysInstallSignal(SIGUSR1, handler, CSC_SIG_RESTART - mode);
  c.CSCsysInstallSignal(SIGALRM, handler, mode);
  platform.syscall(SYS_alarm, 1);
  c.CSCsysUsleep(2_500_001);
  expect([clock.monotonic(), handler.mock.calls]).toEqual([slept, [[SIGALRM]]]);
});
