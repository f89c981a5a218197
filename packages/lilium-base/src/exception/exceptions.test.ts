import { describe, expect, test } from 'vitest';
import * as L from '../index.js';
import { must, setup } from '../test-support/setup.js';

function withHandler(handle) {
  const env = setup();
  const { api, memory, scratch } = env;
  const status = (except_code = L.EXCEPT_ABORT, fields = {}) =>
    scratch.struct(L.ExceptionStatusInfo, { except_code, ...fields });
  const seen = [];
  const all = { ...env, status, seen, raise: (code) => api.RaiseSynchronousException(status(code), 0) };
  api.SetExceptionHandler((address, context) => {
    const info = L.ExceptionInfo.read(memory, address);
    seen.push({ ...info, address, context });
    handle({ ...all, info, context, resume: () => api.ExceptResumeAt(context, info.trigger_code_addr) });
  });
  return all;
}

describe('raising', () => {
  test('the handler gets the exception, and resuming returns from the raise', () => {
    const { api, status, seen } = withHandler(({ api, context, resume }) => {
      expect(api.IdentifyHandle(context)).toBe(L.HANDLE_TYPE_EXCEPTION_CONTEXT);
      resume();
      expect.unreachable();
    });
    api.currentThread().registers[4] = 0x8000;
    const fields = { except_info: L.EINFO_ASYNC | L.EINFO_NO_UNWIND, except_reason: 1023n };
    expect(api.RaiseSynchronousException(status(L.EXCEPT_ABORT, fields), 0xdead)).toBe(0);
    api.RaiseSynchronousException(status(L.EXCEPT_ABORT, { except_reason: 1024n }), 0);
    expect(seen[0]).toMatchObject({
      status: { except_code: L.EXCEPT_ABORT, except_info: L.EINFO_NO_UNWIND, except_reason: 0n },
      except_sys_used: 0,
      last_exception_info: 0,
      except_addr_ref: 0xdead,
      trigger_code_stack_head: 0x8000,
    });
    expect([seen[1].status.except_reason, api.IdentifyHandle(seen[0].context)]).toEqual([1024n, L.INVALID_HANDLE]);
  });

  test('a bad status pointer is INVALID_MEMORY', () => {
    const { api, hole, seen } = withHandler(() => {});
    expect([api.RaiseSynchronousException(hole() - 16, 0), seen]).toEqual([L.INVALID_MEMORY, []]);
  });

  test('a handler that throws unwinds, and the thread goes on', () => {
    const { api, raise, seen } = withHandler(() => JSON.parse(''));
    expect(raise).toThrow(SyntaxError);
    expect(raise).toThrow(SyntaxError);
    expect([seen[1].last_exception_info, api.IdentifyHandle(seen[1].context)]).toEqual([0, L.INVALID_HANDLE]);
  });

  test('exceptions nest, each pointing to the one around it', () => {
    const { raise, seen } = withHandler(({ raise, seen, resume }) => {
      if (seen.length < 3) expect(raise()).toBe(0);
      resume();
    });
    expect(raise()).toBe(0);
    expect(seen.map((info) => info.last_exception_info)).toEqual([0, seen[0].address, seen[1].address]);
  });

  test('an inner handler can resume the outer exception', () => {
    const { raise } = withHandler(({ api, raise, seen, info }) => {
      if (seen.length === 1) raise();
      else api.ExceptResumeAt(seen[0].context, info.trigger_code_addr);
      expect.unreachable();
    });
    expect(raise()).toBe(0);
  });

  test('it reaches a thread that has used up its handles', () => {
    const { api, raise } = withHandler(({ resume }) => resume());
    api.SetResourceLimit(0, 'LIVE_HANDLES', 0);
    expect(raise()).toBe(0);
  });

  test('the kernel keeps its reason, and an asynchronous exception has no trigger address', () => {
    const { api, seen } = withHandler(({ api, context, scratch, memory }) => {
      const eip = scratch.cell();
      api.ExceptGetReg(context, 8, 4, eip);
      api.ExceptResumeAt(context, memory.getU32(eip));
    });
    const thread = api.createThread();
    thread.registers[0] = 77;
    const status = { except_code: L.EXCEPT_USER_STOP, except_info: L.EINFO_ASYNC, except_reason: L.EREASON_NOTIFY };
    expect(api.deliverException(thread, status)).toBe(0);
    expect([seen[0].status, seen[0].trigger_code_addr, thread.registers[0]]).toEqual([status, 0, 77]);
  });
});

describe('unmanaged exceptions', () => {
  test.each([
    ['UnmanagedException', 0, ({ api, status }) => api.UnmanagedException(status())],
    ['no handler', 0, ({ api, raise }) => [api.SetExceptionHandler(null), raise()]],
    ['a handler that returns', 1, ({ raise }) => raise()],
  ])('%s ends the thread, and only it', (_, handled, cause) => {
    const env = withHandler(() => {});
    const { api } = env;
    api.SetResourceLimit(0, 'LIVE_HANDLES', 1);
    const thread = api.createThread();
    thread.run(api.openProcess);
    expect(() => thread.run(() => cause(env))).toThrow('thread 2 was ended by the unmanaged exception EXCEPT_ABORT');
    expect([thread.ended, thread.exception.except_code, env.seen.length]).toEqual([true, L.EXCEPT_ABORT, handled]);
    expect(api.openProcess().status).toBe(0);
  });

  test('a bad pointer ends the thread all the same', () => {
    expect(() => setup().api.UnmanagedException(0)).toThrow(/EXCEPT_MEMORY_ACCESS_BOUNDS_VIOLATION/);
  });

  test.each(['EXCEPT_KERNEL_STOP', 'EXCEPT_REMOTE_STOP', 'EXCEPT_EMUL_ERROR'])('%s skips the handler', (name) => {
    const { raise, seen } = withHandler(({ resume }) => resume());
    expect(() => raise(L[name])).toThrow(name);
    expect(seen).toEqual([]);
  });

  test('a handler that always raises ends the thread, which names a code of its own by its UUID', () => {
    const { raise, seen } = withHandler(({ raise }) => raise(L.BASE_SUBSYS_ID));
    expect(raise).toThrow(/exception 9e780f9e-f35f/);
    expect(seen).toHaveLength(64);
  });
});

describe('SetExceptionHandler', () => {
  test('it gives the old handler, and changes nothing when it fails', () => {
    const { api, object, slice } = setup();
    const [first, second] = [() => {}, () => {}];
    const options = (flags) => slice(L.ExceptHandlerOption, [{ head: { ty: L.EXCEPT_SYSV, flags } }]);
    expect(api.SetExceptionHandler(first, options(1))).toEqual({ status: 0, value: null });
    expect(api.SetExceptionHandler(second, options(0))).toEqual({ status: L.INVALID_OPTION, value: null });
    api.createThread().run(() => {
      api.DropProcessPermission(0, 'SetExceptionHandler', object());
      expect(api.SetExceptionHandler(second).status).toBe(L.PERMISSION);
    });
    expect(api.SetExceptionHandler(null).value).toBe(first);
  });

  test('by number it takes and gives code addresses', () => {
    const { api, scratch } = setup();
    const handler = () => {};
    const address = api.codeAddress(handler);
    expect([must(api.syscall(0x42, address)), must(api.syscall(0x42, address))]).toEqual([0, address]);
    for (const bad of [scratch.alloc(4), address + 1]) expect(api.syscall(0x42, bad).status).toBe(L.INVALID_MEMORY);
    expect(api.SetExceptionHandler(null).value).toBe(handler);
  });
});

describe('the saved context', () => {
  test('registers are saved at the raise and loaded on resuming, with eax as the result', () => {
    const { api, raise } = withHandler(({ api, context, scratch, memory, resume }) => {
      api.currentThread().registers.fill(99);
      const cell = scratch.cell();
      expect([
        must(api.ExceptGetGpReg(context, 3)),
        api.ExceptGetReg(context, 7, 4, cell),
        memory.getU32(cell),
      ]).toEqual([3, 0, 7]);
      api.ExceptSetGpReg(context, 0, L.BUSY);
      api.ExceptSetReg(context, 9, 4, scratch.cell(0x202));
      resume();
    });
    const { registers } = api.currentThread();
    registers.set([0, 1, 2, 3, 4, 5, 6, 7]);
    expect(raise()).toBe(L.BUSY);
    expect([...registers.slice(1, 8), registers[9]]).toEqual([1, 2, 3, 4, 5, 6, 7, 0x202]);
  });

  test('a bad register, size, pointer or handle is refused', () => {
    const { raise } = withHandler(({ api, context, scratch, resume }) => {
      const cell = scratch.cell();
      expect([api.ExceptGetGpReg(context, 8).status, api.ExceptSetGpReg(context, -1, 0)]).toEqual([-9, -9]);
      for (const copy of [api.ExceptGetReg, api.ExceptSetReg]) {
        const results = [
          copy(context, 10, 4, cell),
          copy(context, 0, 8, cell),
          copy(context, 0, 4, 0),
          copy(0, 0, 4, cell),
        ];
        expect(results).toEqual([L.INVALID_STATE, L.INVALID_STATE, L.INVALID_MEMORY, L.INVALID_HANDLE]);
      }
      resume();
    });
    expect(raise()).toBe(0);
  });

  test('a function that is resumed at runs outside the handler, in place of the raise', () => {
    const { raise } = withHandler(({ api, context }) => {
      api.syscall(
        0x47,
        context,
        api.codeAddress(() => api.IdentifyHandle(context)),
      );
    });
    expect(raise()).toBe(L.INVALID_HANDLE);
  });

  test('resuming at a bad address raises a bounds violation', () => {
    const { raise, seen } = withHandler(({ api, context, seen, resume }) => {
      if (seen.length === 1) expect(api.ExceptResumeAt(context, 0x1234)).toBe(L.INVALID_MEMORY);
      resume();
    });
    raise();
    expect(seen[1]).toMatchObject({
      status: { except_code: L.EXCEPT_MEMORY_ACCESS_BOUNDS_VIOLATION, except_info: 1n << 32n, except_reason: 2n },
      except_addr_ref: 0x1234,
    });
  });

  test('it cannot be resumed by another thread, or a second time', () => {
    let kept;
    const { api, raise, seen } = withHandler(({ api, context, info, resume }) => {
      kept = must(api.DuplicateHandle(context));
      const shared = must(api.ShareHandle(context));
      const resumeShared = () => api.ExceptResumeAt(must(api.UpgradeSharedHandle(shared)), info.trigger_code_addr);
      expect(api.createThread().run(resumeShared)).toBe(L.INVALID_STATE);
      resume();
    });
    raise();
    expect(api.ExceptResumeAt(kept, seen[0].trigger_code_addr)).toBe(L.INVALID_STATE);
  });
});
