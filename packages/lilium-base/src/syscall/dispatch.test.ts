import { PAGE_SIZE, SYS_munmap } from '@undercroft/platform-x86';
import { describe, expect, test, vi } from 'vitest';
import * as L from '../index.js';
import { must, setup } from '../test-support/setup.js';

const uuid = (digit) => L.parseUuid(`${digit}0000000-0000-5000-8000-000000000000`);
const subsystem = (functions, rest = {}) => ({ name: 'demo', uuid: uuid(1), functions, ...rest });

describe('calls by number', () => {
  const kstr = { buf: 2, len: 3 };
  const slice = { ptr: 1, len: 2 };
  const ofKinds = (verb, first) =>
    ['Kernel', 'Process', 'Thread'].map((kind, i) => [
      first + i,
      `${verb}${kind}Permission`,
      i ? [1, kstr, 4] : [1, kstr],
    ]);

  test.each([
    [0, 'IdentifyHandle', [1]],
    [1, 'ShareHandle', [1]],
    [2, 'UpgradeSharedHandle', [1]],
    [3, 'ReleaseSharedHandle', [1]],
    [8, 'CheckHandleRight', [1, kstr]],
    [9, 'DropHandleRight', [1, kstr]],
    [10, 'DropAllHandleRights', [1]],
    [11, 'RecheckPermissions', [1]],
    [12, 'GrantHandleRight', [1, kstr]],
    [13, 'DuplicateHandle', [1]],
    [14, 'CloseHandle', [1]],
    [16, 'CreateSecurityContext', []],
    [19, 'GetCurrentSecurityContext', []],
    ...ofKinds('Check', 20),
    ...ofKinds('Grant', 23),
    ...ofKinds('Drop', 26),
    [29, 'SetResourceLimit', [1, kstr, 4]],
    [30, 'GetResourceLimit', [1, kstr]],
    [31, 'CheckResourceLimit', [1, kstr, 4]],
    [32, 'DetachResourceLimits', [1]],
    [33, 'InstallSecurityContext', [1]],
    ...ofKinds('Revoke', 34),
    [48, 'GetSystemInfo', [slice]],
    [49, 'GetProcessorInfo', [1, { ptr: 2, len: 3 }]],
    [56, 'SetSysConfig', [slice]],
    [57, 'GetProvidedSysConfig', [slice]],
    [58, 'GetActiveSysConfig', [slice]],
    [0x40, 'UnmanagedException', [1]],
    [0x41, 'RaiseSynchronousException', [1, 2]],
    [0x42, 'SetExceptionHandler', [Math.abs, { ptr: 2, len: 3 }]],
    [0x43, 'ExceptGetGpReg', [1, 2]],
    [0x44, 'ExceptGetReg', [1, 2, 3, 4]],
    [0x45, 'ExceptSetGpReg', [1, 2, 3]],
    [0x46, 'ExceptSetReg', [1, 2, 3, 4]],
    [0x47, 'ExceptResumeAt', [1, 2]],
    [0x70, 'DispatchSystemCalls', [slice]],
  ])('%i is %s', (number, name, args) => {
    const { api } = setup();
    api.setCodeResolver(() => Math.abs);
    const spy = vi.spyOn(api, name).mockReturnValue(5);
    expect(api.syscall(number, 1, 2, 3, 4, 5, 6).status).toBe(5);
    expect([spy.mock.calls, L.SYSTEM_FUNCTIONS[name]]).toEqual([[args], number]);
  });

  test('an unassigned number is unsupported, and what is not a word throws', () => {
    const { api } = setup();
    for (const number of [4, 17, 18, 0x1000, 0x10000000, -1]) expect(api.syscall(number).status).toBe(-12);
    expect(() => api.syscall(0, 1, 2, 3, 4, 5, 6, 7)).toThrow(/at most 6 words/);
    expect(() => api.syscall(0, 2 ** 32)).toThrow(/not 4294967296/);
  });
});

describe('subsystems', () => {
  test('one gets a number, its arguments decoded, and its errors named', () => {
    const { api, scratch } = setup();
    const run = vi.fn(() => ({ status: 0, value: -1 }));
    const errors = { TOO_HOT: { code: 3, message: 'it is too hot' } };
    expect(
      api.registerSubsystem(
        subsystem({ F: { number: 5, params: ['int', 'u64', 'Uuid', 'function'], run } }, { errors }),
      ),
    ).toBe(8);
    expect(api.syscall(0x8005, -2, 1, 0x80000000, scratch.struct(L.Uuid, uuid(2)))).toEqual({
      status: 0,
      value: 0xffffffff,
    });
    expect(api.syscall(0x8005).status).toBe(L.INVALID_MEMORY);
    expect(run.mock.calls).toEqual([[-2, 0x8000000000000001n, uuid(2), null]]);
    expect(api.describeError(-0x803)).toEqual({ subsystem: 'demo', name: 'TOO_HOT', message: 'it is too hot' });
    expect(api.registerSubsystem(subsystem({}, { uuid: uuid(2) }))).toBe(9);
  });

  test('an error has no value, and what is no SysResult is not passed on', () => {
    const { api } = setup();
    const run = vi
      .fn()
      .mockReturnValueOnce({ status: L.BUSY, value: 7 })
      .mockReturnValueOnce(2 ** 31);
    api.registerSubsystem(subsystem({ F: { number: 0, params: [], run } }));
    expect(api.syscall(0x8000)).toEqual({ status: L.BUSY, value: 0 });
    expect(() => api.syscall(0x8000)).toThrow('0x8000 gave the status 2147483648');
    expect(() => api.syscall(0x8000)).toThrow('0x8000 gave the status undefined');
  });

  const fn = (number, ...params) => ({ number, params, run: () => 0 });
  test.each([
    [subsystem({}, { number: 0 }), /number or UUID of 'base'/],
    [subsystem({}, { uuid: L.BASE_SUBSYS_ID }), /number or UUID of 'base'/],
    [subsystem({}, { uuid: L.NIL }), /NIL/],
    [subsystem({ A: fn(0) }, { version: 3 }), /64-bit bigint/],
    [subsystem({ A: { number: 0, params: [] } }), /demo::A needs a function/],
    [subsystem({ A: fn(0), B: fn(0) }), /demo::B has the number of A/],
    [subsystem({ A: fn(0), B: fn(4096) }), /from 0 to 4095/],
    [subsystem({ A: fn(0, 'KStr', 'KStr', 'u64', 'int') }), /argument words of demo::A/],
    [subsystem({ A: fn(0, 'float') }), /'float' is none of/],
    [subsystem({ A: fn(0) }, { errors: { E: { code: 256, message: '' } } }), /demo::E/],
  ])('a faulty one is refused whole: %#', (definition, message) => {
    const { api } = setup();
    expect(() => api.registerSubsystem(definition)).toThrow(message);
    expect(api.syscall(0x8000).status).toBe(L.UNSUPPORTED_KERNEL_FUNCTION);
  });
});

describe('DispatchSystemCalls', () => {
  function dispatch({ api, slice, memory }, calls) {
    const batch = slice(
      L.SystemFunction,
      calls.map(([number_and_status, ...params]) => ({ number_and_status, params })),
    );
    expect(api.DispatchSystemCalls(batch)).toBe(0);
    return calls.map((_, i) => L.SystemFunction.read(memory, batch.ptr + i * 32));
  }

  test('entries run in order, each with its own status and value, and params are kept', () => {
    const env = setup();
    const hdl = must(env.api.openThread());
    const { buf, len } = env.kstr('LIVE_HANDLES');
    const entries = dispatch(env, [
      [29, 0, buf, len, 9],
      [17],
      [30, 0, buf, len],
      [0, hdl],
      [14, hdl],
      [0, hdl],
      [0x70],
    ]);
    expect(entries.map((entry) => entry.number_and_status)).toEqual([0, -12, 0, 2, 0, -2, -12]);
    expect([entries[2].value, entries[0].params]).toEqual([9, [0, buf, len, 9, 0, 0]]);
  });

  test('a call that may block is refused in a batch only', () => {
    const env = setup();
    const run = vi.fn(() => 1);
    env.api.registerSubsystem(subsystem({ Wait: { number: 0, params: ['word'], mayBlock: (time) => time > 0, run } }));
    const statuses = dispatch(env, [
      [0x8000, 5],
      [0x8000, 0],
    ]).map((entry) => entry.number_and_status);
    expect([statuses, env.api.syscall(0x8000, 7).status, run.mock.calls]).toEqual([[-13, 1], 1, [[0], [7]]]);
  });

  test('a success with high bits set stays a success', () => {
    const env = setup();
    const hdl = must(env.api.defineHandleType({ name: 'file', type: 3, subtype: 0x1000 }).open({}));
    expect(dispatch(env, [[0, hdl]])[0].number_and_status).toBe(0x10000003);
  });

  test('nothing runs unless the whole array is mapped', () => {
    const { api, hole, memory } = setup();
    const hdl = must(api.openThread());
    const ptr = hole() - 32;
    L.SystemFunction.write(memory, ptr, { number_and_status: 14, params: [hdl] });
    expect([api.DispatchSystemCalls({ ptr, len: 2 }), api.IdentifyHandle(hdl)]).toEqual([L.INVALID_MEMORY, 2]);
  });

  test('a call that unmaps the array fails the batch', () => {
    const { api, hole, memory, platform } = setup();
    const ptr = hole() - PAGE_SIZE;
    api.registerSubsystem(
      subsystem({ Unmap: { number: 0, params: [], run: () => platform.syscall(SYS_munmap, ptr, PAGE_SIZE).ret } }),
    );
    memory.setU32(ptr, 0x8000);
    expect(api.DispatchSystemCalls({ ptr, len: 2 })).toBe(L.INVALID_MEMORY);
  });
});
