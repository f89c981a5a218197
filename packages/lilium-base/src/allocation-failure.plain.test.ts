import { sweepAllocations } from '@undercroft/platform-x86/debug';
import { expect, test } from 'vitest';
import * as L from './index.js';
import { must } from './test-support/setup.js';

test('a raise with no memory, at any depth, is INSUFFICIENT_MEMORY and changes nothing', () => {
  const failedAt = [];
  const { allocations, problems } = sweepAllocations((platform, trial) => {
    const api = platform.use(L.lilium);
    using scratch = platform.scratch();
    const status = scratch.struct(L.ExceptionStatusInfo, { except_code: L.EXCEPT_ABORT });
    const { registers } = api.currentThread();
    registers[3] = 7;

    function raise(depth) {
      const result = api.RaiseSynchronousException(status, depth);
      if (result !== 0) failedAt.push([depth, result]);
    }
    api.SetExceptionHandler((address, context) => {
      const { except_addr_ref: depth, trigger_code_addr } = L.ExceptionInfo.read(platform.memory, address);
      if (depth < 3) raise(depth + 1);
      api.ExceptResumeAt(context, trigger_code_addr);
    });
    raise(1);

    // No context handle is left over, and the next exception is handled as usual.
    api.SetResourceLimit(0, 'LIVE_HANDLES', 1);
    expect([api.openThread().status, registers[3]]).toEqual([0, 7]);
    trial.spare(() => raise(1));
  });
  expect([allocations, problems]).toEqual([3, []]);
  expect(failedAt).toEqual([1, 2, 3].map((depth) => [depth, L.INSUFFICIENT_MEMORY]));
});

test('an exception that unwinds, or ends its thread, leaks nothing', () => {
  const { allocations, problems } = sweepAllocations((platform) => {
    const api = platform.use(L.lilium);
    const status = { except_code: L.EXCEPT_USER_STOP, except_info: L.EINFO_ASYNC, except_reason: L.EREASON_NOTIFY };
    for (const [handler, thrown] of [
      [() => JSON.parse(''), SyntaxError],
      [() => {}, L.ThreadEnded],
    ]) {
      api.SetExceptionHandler(handler);
      let outcome;
      try {
        outcome = api.deliverException(api.createThread(), status);
      } catch (error) {
        outcome = error.constructor;
      }
      expect([thrown, L.INSUFFICIENT_MEMORY]).toContain(outcome);
    }
  });
  expect([allocations, problems]).toEqual([2, []]);
});

test('threads, handles, contexts and requests take nothing from the heap', () => {
  const result = sweepAllocations((platform) => {
    const api = platform.use(L.lilium);
    using scratch = platform.scratch();
    const ptr = scratch.struct(L.SysInfoRequest, { head: { ty: L.SYSINFO_REQUEST_OS_VERSION } });
    const batch = scratch.struct(L.SystemFunction, { number_and_status: 48, params: [ptr, 1] });
    const shared = must(api.ShareHandle(must(api.GetCurrentSecurityContext())));
    api.createThread().run(() => {
      const context = must(api.DuplicateHandle(must(api.UpgradeSharedHandle(shared))));
      expect([api.InstallSecurityContext(context), api.DispatchSystemCalls({ ptr: batch, len: 1 })]).toEqual([0, 0]);
    });
    expect(platform.memory.getI32(batch)).toBe(L.INVALID_LENGTH);
  });
  expect(result).toEqual({ allocations: 0, problems: [] });
});
