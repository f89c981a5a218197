import { MemoryFault } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import * as L from '../index.js';
import { setup } from '../test-support/setup.js';

test.each([
  ['Uuid', 16, [0, 8]],
  ['PermissionObject', 16, [0, 0, 0]],
  ['SysInfoRequestArchInfo', 64, [0, 32, 48, 52]],
  ['SysInfoRequestOsVersion', 64, [0, 32, 40, 44]],
  ['SysInfoRequestKernelVendor', 96, [0, 32, 48, 64, 68]],
  ['SysInfoRequestKernelSpec', 64, [0, 32, 40, 44, 46]],
  ['SysInfoRequestComputerName', 96, [0, 32, 48, 64, 72]],
  ['SysInfoRequestSupportedSubsystem', 64, [0, 32, 40, 42]],
  ['SysInfoRequestPhysicalInfo', 64, [0, 32, 36, 40]],
  ['ProcInfoXSaveFeatures', 64, [0, 32, 40, 44]],
  ['ProcInfoRequest', 96, [0, 0, 0, 0]],
  ['SysInfoRequest', 96, Array(9).fill(0)],
  ['SysConfigRequireX86ThreadExtensions', 64, [0, 32, 36, 40, 48]],
  ['SysConfigOption', 64, [0, 0]],
  ['ExceptionStatusInfo', 32, [0, 16, 24]],
  ['ExceptionInfo', 64, [0, 32, 36, 40, 44, 48]],
  ['ExceptHandlerOption', 64, [0, 32]],
  ['SystemFunction', 32, [0, 4, 8]],
])("%s has the size and offsets of Lilium's definition", (name, size, offsets) => {
  expect([L[name].size, Object.values(L[name].offsets)]).toEqual([size, offsets]);
});

test('a Uuid lies in memory as in a Lilium program, aligned to 16', () => {
  const { scratch, memory } = setup();
  const ptr = scratch.struct(L.Uuid, L.parseUuid('466FBAE6-be8b-5525-bd04-ee7153b74f55'));
  expect([memory.getU64(ptr), memory.getU64(ptr + 8), L.Uuid.align]).toEqual([
    0xbd04ee7153b74f55n,
    0x466fbae6be8b5525n,
    16,
  ]);
});

test('a Uuid keeps its leading zeros as text, and bad text is refused', () => {
  const text = '01adbfd8-3b43-5115-0abd-5b2974375358';
  expect(L.formatUuid(L.parseUuid(text))).toBe(text);
  expect(() => L.parseUuid(`${text}\n`)).toThrow(/is not a UUID/);
});

test('a bare pointer is neither a KStr nor a slice', () => {
  const { api } = setup();
  expect(() => api.CheckKernelPermission(0, 8192)).toThrow('perm must be a KStr: a string or { buf, len }, not 8192');
  expect(() => api.GetSystemInfo(8192)).toThrow('requests must be a slice: { ptr, len }, not 8192');
});

test('strings, slices and buffers work above 2 GiB, by name and by number', () => {
  const { api, platform, memory } = setup();
  memory.wasm.grow(0x8000);
  const ptr = 0x8000_0100;
  const buf = ptr + 96;
  const head = { ty: L.SYSINFO_REQUEST_KERNEL_SPEC };
  L.SysInfoRequest.write(memory, ptr, { kernel_spec: { head, kernel_spec_name: { buf, len: 6 } } });
  expect([api.syscall(48, ptr | 0, 1).status, memory.readString(buf)]).toEqual([0, 'Lilium']);
  api.definePermission('kernel', 'Lilium');
  expect(api.CheckKernelPermission(0, { buf, len: 6 })).toBe(0);
  platform[Symbol.dispose]();
});

test('checked mode reports a freed string where it is passed', () => {
  const { api, platform } = setup({ checked: true });
  const buf = platform.heap.allocString('IDENTIFY');
  platform.heap.free(buf);
  expect(() => api.CheckKernelPermission(0, { buf, len: 8 })).toThrow(MemoryFault);
});

test('each error code has its name and a message of its own', () => {
  const { api } = setup();
  const names = `PERMISSION INVALID_HANDLE INVALID_MEMORY BUSY INVALID_OPERATION INVALID_STRING INSUFFICIENT_LENGTH
    RESOURCE_LIMIT_EXHAUSTED INVALID_STATE INVALID_OPTION INSUFFICIENT_MEMORY UNSUPPORTED_KERNEL_FUNCTION
    KERNEL_FUNCTION_WOULD_BLOCK FINISHED_ENUMERATE`.split(/\s+/);
  const codes = names.map((name) => L[name]);
  expect(codes).toEqual([-1, -2, -3, -4, -5, -6, -7, -8, -9, -10, -11, -12, -13, -32]);
  expect(codes.map((code) => api.describeError(code).name)).toEqual(names);
  expect(new Set(codes.map((code) => api.describeError(code).message)).size).toBe(14);
  expect([L.INVALID_LENGTH, api.describeError(0), api.describeError(-14)]).toEqual([-7, undefined, undefined]);
});
