import { createPlatform, definePlugin, EIO, MemoryFault, SystemError } from '@undercroft/platform-x86';
import { failSyscall, traceCalls, traceSyscalls } from '@undercroft/platform-x86/debug';
import { describe, expect, test, vi } from 'vitest';
import * as L from '../index.js';
import { must, setup } from '../test-support/setup.js';
import { SIGNATURES } from './numbers.js';

const uuid = L.parseUuid('10000000-0000-5000-8000-000000000000');
const errors = { TOO_HOT: { code: 3, message: 'it is too hot' } };
const demo = (run, params = []) => ({ name: 'demo', uuid, errors, functions: { Heat: { number: 1, params, run } } });
const tableOf = (platform) => platform.syscalls.tables().find(({ options }) => options.name === 'lilium');

function traced() {
  const env = setup();
  const lines = [];
  traceSyscalls(env.platform, (line) => lines.push(line));
  return { ...env, lines };
}

describe('a trace', () => {
  test('shows a call alike by name, by number and in a batch, and once each', () => {
    const { api, lines, kstr, slice } = traced();
    const hdl = must(api.openThread());
    const { buf, len } = kstr('Fly');
    const batch = slice(L.SystemFunction, [{ number_and_status: 8, params: [hdl, buf, len] }]);
    api.CheckHandleRight(hdl, 'Fly');
    api.CheckHandleRight(hdl, { buf, len });
    api.syscall(8, hdl, buf, len);
    api.DispatchSystemCalls(batch);
    const line =
      'lilium:CheckHandleRight(0x40000001, "Fly", 3) = -1 PERMISSION (a permission or handle right is missing)';
    expect(lines).toEqual([
      ...Array(4).fill(line),
      expect.stringMatching(/^lilium:DispatchSystemCalls\(0x\w+, 1\) = 0$/),
    ]);
  });

  test.each(Object.entries(L.SYSTEM_FUNCTIONS))('shows %s', (name, number) => {
    const { api, lines } = traced();
    const args = Object.values(SIGNATURES[name][1]).map((kind) =>
      kind === 'KStr' ? '' : /KSlice/.test(kind) ? { ptr: 0, len: 0 } : 0,
    );
    for (const call of [() => api[name](...args), () => api.syscall(number)]) {
      const attempt = () => api.createThread().run(call);
      if (name === 'UnmanagedException') expect(attempt).toThrow(L.ThreadEnded);
      else attempt();
    }
    expect(lines).toEqual([expect.stringContaining(`lilium:${name}(`), expect.stringContaining(`lilium:${name}(`)]);
  });

  test('shows values, the calls and errors of other subsystems, and calls that never run', () => {
    const { api, lines } = traced();
    api.registerSubsystem(demo(() => -0x803, ['int']));
    api.ShareHandle(must(api.openThread()));
    api.GetResourceLimit(0, 'LIVE_HANDLES');
    api.syscall(0x8001, -5);
    api.syscall(17);
    api.syscall(66, 0xf1234560);
    expect(lines.map((line) => line.replace(/ \([^)]*\)$/, ''))).toEqual([
      'lilium:ShareHandle(0x40000001) = 0x40000003',
      'lilium:GetResourceLimit(NULL, "LIVE_HANDLES", 12) = 4294967295',
      'lilium:Heat(-5) = -2051 TOO_HOT',
      'lilium:syscall_17(0, 0, 0, 0, 0, 0) = -12 UNSUPPORTED_KERNEL_FUNCTION',
      'lilium:SetExceptionHandler(0xf1234560, NULL, 0) = -3 INVALID_MEMORY',
    ]);
  });

  test('shows the calls that a handler makes, beside a trace of the API', () => {
    const { api, lines, platform, scratch, memory } = traced();
    const calls = [];
    traceCalls(platform, api, (line) => calls.push(line.split('(')[0]));
    api.SetExceptionHandler((info, hdl) =>
      api.ExceptResumeAt(hdl, L.ExceptionInfo.get(memory, info, 'trigger_code_addr')),
    );
    expect(api.syscall(65, scratch.struct(L.ExceptionStatusInfo)).status).toBe(0);
    const names = ['SetExceptionHandler', 'ExceptResumeAt', 'RaiseSynchronousException'];
    expect([lines.map((line) => /:(\w+)/.exec(line)[1]), calls]).toEqual([names, [...names, 'syscall']]);
  });

  test('changes no result, even where words cannot say what the arguments do', () => {
    const results = [setup(), traced()].map(({ api }) => {
      const hdl = must(api.openThread());
      api.registerSubsystem(demo(() => ({ status: 5, value: 7 })));
      api.SetExceptionHandler(Math.abs);
      return [
        api.IdentifyHandle(hdl + 2 ** 32),
        api.CheckHandleRight(hdl, '\ud800'),
        api.CheckHandleRight(hdl, ''),
        api.CheckHandleRight(hdl, 'x'.repeat(100_000)),
        api.SetExceptionHandler(null).value,
        api.DuplicateHandle(0),
        api.syscall(0, hdl),
        api.syscall(0x8001),
      ];
    });
    expect(results[1]).toEqual(results[0]);
    expect(results[0].slice(0, 2)).toEqual([L.INVALID_HANDLE, L.INVALID_STRING]);
  });
});

describe('interceptors', () => {
  test('a fault counts calls however they are made, and the call does nothing', () => {
    const { api, platform, slice, memory } = setup();
    const hdl = must(api.openThread());
    api.SetResourceLimit(0, 'LIVE_SHARED_HANDLES', 1);
    // The newest is asked first, so each fault counts every call up to its own.
    for (const nth of [1, 2, 3]) failSyscall(platform, 'ShareHandle', -L.INSUFFICIENT_MEMORY, { nth });
    const batch = slice(L.SystemFunction, [{ number_and_status: 1, params: [hdl] }]);
    const failed = { status: L.INSUFFICIENT_MEMORY, value: 0 };
    expect([api.ShareHandle(hdl), api.syscall(1, hdl), api.DispatchSystemCalls(batch)]).toEqual([failed, failed, 0]);
    expect([memory.getI32(batch.ptr), api.ShareHandle(hdl).status]).toEqual([L.INSUFFICIENT_MEMORY, 0]);
  });

  test('a failed call keeps the form of its result, and UnmanagedException still ends the thread', () => {
    const { api, platform } = setup();
    tableOf(platform).intercept(() => L.BUSY);
    expect([api.CloseHandle(1), api.SetExceptionHandler(null)]).toEqual([L.BUSY, { status: L.BUSY, value: null }]);
    expect(() => api.UnmanagedException(0)).toThrow(L.ThreadEnded);
  });

  test('one can change the arguments and the result', () => {
    const { api, platform, kstr } = setup();
    const [hdl, { buf, len }] = [must(api.openThread()), kstr('JoinThread')];
    tableOf(platform).intercept((number, words, proceed) => (number === 8 ? proceed([words[0], buf, len]) : 9));
    expect([api.CheckHandleRight(hdl, 'Fly'), api.IdentifyHandle(0), api.syscall(0).status]).toEqual([0, 9, 9]);
    expect([must(api.ShareHandle(0)), must(api.syscall(1))]).toEqual([9, 9]);
  });

  test('the table makes calls, and knows the errors by name', () => {
    const { api, platform } = setup();
    api.registerSubsystem(demo(() => ({ status: 0, value: 4 })));
    const table = tableOf(platform);
    expect([table.invoke(0, [must(api.openThread())]), table.invoke(0x8001, [])]).toEqual([L.HANDLE_TYPE_THREAD, 4]);
    const names = ['BUSY', 'INVALID_LENGTH', 'TOO_HOT', 'demo.TOO_HOT', 'EIO'];
    expect(names.map(table.options.errorNamed)).toEqual([4, 7, 0x803, 0x803, undefined]);
  });

  test('a call that was registered in the table itself can be made, and keeps its number', () => {
    const { api, platform } = setup();
    tableOf(platform).define(0x8001, 'Cool', () => 6);
    expect(() => api.registerSubsystem(demo(() => 0))).toThrow("number of 'Cool'");
    expect([api.syscall(0x8001).status, api.describeError(-0x803)]).toEqual([6, undefined]);
  });

  test('while there are none, no call goes through the table', () => {
    const { api, platform } = setup();
    traceSyscalls(platform, () => {})[Symbol.dispose]();
    const invoke = vi.spyOn(tableOf(platform), 'invoke');
    expect([api.IdentifyHandle(0), api.syscall(0).status, invoke.mock.calls]).toEqual([-2, -2, []]);
  });

  test.each([setup, traced])("the errors of the program's own code stay errors: %#", (start) => {
    const { api, memory, scratch, platform } = start();
    const fault = () => memory.getU32(0);
    api.SetExceptionHandler(fault);
    api.registerSubsystem(demo((isFault) => (isFault ? fault() : failAsLinux()), ['word']));
    const hdl = must(api.defineHandleType({ name: 'faulty', type: 9, close: fault }).open({}));
    const status = scratch.struct(L.ExceptionStatusInfo);
    expect(() => api.RaiseSynchronousException(status, 0)).toThrow(MemoryFault);
    expect(() => api.syscall(65, status)).toThrow(MemoryFault);
    expect(() => api.CloseHandle(hdl)).toThrow(MemoryFault);
    expect(() => api.syscall(0x8001, 1)).toThrow(MemoryFault);
    expect(() => tableOf(platform).invoke(0x8001, [1])).toThrow(MemoryFault);
    expect(() => api.syscall(0x8001, 0)).toThrow(SystemError);
  });
});

function failAsLinux() {
  throw new SystemError(EIO);
}

test("what a plugin's setup adds is taken back if it throws", () => {
  const platform = createPlatform();
  const api = platform.use(L.lilium);
  function add() {
    api.definePermission('kernel', 'HEAT');
    api.defineHandleType({ name: 'oven', type: 9 });
    return api.registerSubsystem(demo(() => 1));
  }
  expect(() => platform.use(definePlugin({ name: 'oven', setup: () => [add(), JSON.parse('')] }))).toThrow('oven');
  expect([api.syscall(0x8001).status, api.CheckKernelPermission(0, 'HEAT')]).toEqual([-12, L.PERMISSION]);
  expect([api.describeError(-0x803), tableOf(platform).options.errorNamed('TOO_HOT')]).toEqual([undefined, undefined]);
  expect([add(), api.syscall(0x8001).status]).toEqual([8, 1]);
});
