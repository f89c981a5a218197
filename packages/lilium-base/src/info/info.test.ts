import { readFileSync } from 'node:fs';
import { defaultHost, SYS_uname, utsname } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import * as L from '../index.js';
import { setup } from '../test-support/setup.js';

const system = { name: 'Plan 9', release: '4.12-rc1', version: '', hostname: 'gnöt', machine: 'mips', cpuCount: 3 };

function asking() {
  const env = setup({ host: { ...defaultHost(), system: () => system } });
  return {
    ...env,
    room: (len = 32) => ({ buf: env.scratch.alloc(len), len }),
    ask(...requests) {
      const slice = env.slice(L.SysInfoRequest, requests);
      const status = env.api.GetSystemInfo(slice);
      return [status, ...requests.map((_, i) => L.SysInfoRequest.read(env.memory, slice.ptr + i * 96))];
    },
  };
}

const head = (ty, flags = 0) => ({ ty: typeof ty === 'string' ? L.parseUuid(ty) : ty, flags });

test("the architecture is the platform's, as uname gives it", () => {
  const { ask, room, text, platform, scratch, memory } = asking();
  const [status, { arch_info }] = ask({
    arch_info: { head: head('416eed18-85ca-53c9-849f-4b54bb0568b7'), processor_string: room() },
  });
  const names = scratch.struct(utsname);
  platform.syscall(SYS_uname, names);
  expect([status, L.formatUuid(arch_info.arch_id), arch_info.arch_version]).toEqual([
    0,
    '84d2de8d-00e5-55bd-a65c-e28a842c2778',
    6,
  ]);
  expect(text(arch_info.processor_string)).toBe(utsname.get(memory, names, 'machine'));
});

test("the system, its name and its processors are the host's", () => {
  const { ask, room, text } = asking();
  const [status, { os_version }, { computer_name }, { physical_info }] = ask(
    { os_version: { head: head('22c479ab-c119-58d5-9c1e-fa03ddf9426a'), osvendor_name: room() } },
    {
      computer_name: { head: head('82b314fe-0476-51ca-99de-bbd9711403cf'), hostname: room(), sys_display_name: room() },
    },
    { head: head('f5601b29-da4a-5db7-b37f-b2518bbce903') },
  );
  expect([status, text(os_version.osvendor_name), os_version.os_major, os_version.os_minor]).toEqual([
    0,
    'Plan 9',
    4,
    12,
  ]);
  expect([text(computer_name.hostname), computer_name.sys_id, physical_info.logical_core_count]).toEqual([
    'gnöt',
    L.NIL,
    3,
  ]);
});

test("the kernel's version is the package's", () => {
  const { ask, room, text } = asking();
  const [, { kernel_vendor }] = ask({
    kernel_vendor: { head: head('01adbfd8-3b43-5115-9abd-5b2974375358'), kvendor_name: room() },
  });
  const { version } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  expect([kernel_vendor.kernel_major, kernel_vendor.kernel_minor]).toEqual(version.split('.', 2).map(Number));
  expect(text(kernel_vendor.kvendor_name)).toBe('Undercroft');
});

test('a subsystem is reported once it is registered', () => {
  const { api, ask, room, text } = asking();
  const io = L.parseUuid('144e7137-9e85-5b9e-8d4a-8c700fb9d6bd');
  const spec = () =>
    ask({ kernel_spec: { head: head('6a085f80-ef9c-573b-b672-413245097f5b'), kernel_spec_name: room() } })[1]
      .kernel_spec;
  expect([ask({ head: head(io) })[0], spec().core_subsys_avail, text(spec().kernel_spec_name)]).toEqual([
    L.INVALID_OPTION,
    1,
    'Lilium',
  ]);
  api.registerSubsystem({
    name: 'io',
    uuid: io,
    number: 2,
    version: 7n,
    functions: { F: { number: 9, params: [], run: () => 0 } },
  });
  const [, base, added] = ask({ head: head('9e780f9e-f35f-580a-ada0-444d0c24e3ea') }, { head: head(io) });
  expect(base.supported_subsystem).toMatchObject({ subsystem_no: 0, max_sysno: 0x70 });
  expect(added.supported_subsystem).toMatchObject({ subsystem_no: 2, max_sysno: 9, subsys_version: 7n });
  expect(spec().core_subsys_avail).toBe(0b101);
});

test('after a failure the other fields and requests are still filled, and the first error is returned', () => {
  const { ask, room, text } = asking();
  const [status, { computer_name }, , { os_version }] = ask(
    { computer_name: { head: head(L.SYSINFO_REQUEST_COMPUTER_NAME), hostname: room(2), sys_display_name: room() } },
    { head: head(L.NIL) },
    { head: head(L.SYSINFO_REQUEST_OS_VERSION) },
  );
  expect([status, computer_name.hostname.len, text(computer_name.sys_display_name)]).toEqual([
    L.INVALID_LENGTH,
    5,
    'gnöt',
  ]);
  expect([os_version.osvendor_name.len, os_version.os_major]).toEqual([6, 4]);
});

const KNOWN = L.SYSINFO_REQUEST_PHYSICAL_INFO;
test.each([
  ['a served option loses its ignore flag', head(KNOWN, 1), 0, 0, 3],
  ['an unknown option keeps it', head(L.EXCEPT_SYSV, 0x20001), 0, 0x20001, 0],
  ['the skip flag makes an option unknown', head(KNOWN, 0x10000), -10, 0x10000, 0],
  ['a skipped option can be ignored', head(KNOWN, 0x10001), 0, 0x10001, 0],
  ['a reserved flag cannot be ignored', head(L.EXCEPT_SYSV, 0x8001), -10, 0x8001, 0],
  ['nor can a flag that the type lacks', head(KNOWN, 0x80000001), -10, 0x80000001, 0],
  ['nor padding', { ...head(KNOWN, 1), pad: [0, 0, 1] }, -10, 1, 0],
])('%s', (_, given, expected, flags, processors) => {
  const [status, request] = asking().ask({ head: given });
  expect([status, request.head.flags, request.physical_info.logical_core_count]).toEqual([expected, flags, processors]);
});

test.each(['PROCINFO_X86_FEATURE_INFO', 'PROCINFO_XSAVE_FEATURES', 'PROCINFO_AVX10_FEATURES'])(
  '%s is unsupported',
  (name) => {
    const { api, slice, memory } = asking();
    for (const get of [api.GetSystemInfo, (requests) => api.GetProcessorInfo(0, requests)]) {
      expect(get(slice(L.ProcInfoRequest, [{ head: head(L[name]) }]))).toBe(L.INVALID_OPTION);
      const optional = slice(L.ProcInfoRequest, [{ head: head(L[name], 1) }]);
      const before = memory.readBytes(optional.ptr, 96);
      expect([get(optional), memory.readBytes(optional.ptr, 96)]).toEqual([0, before]);
    }
  },
);

test('GetProcessorInfo knows which processors there are', () => {
  const { api } = asking();
  expect([-2, -1, 2, 3].map((id) => api.syscall(49, id).status)).toEqual([L.INVALID_STATE, 0, 0, L.INVALID_STATE]);
});
