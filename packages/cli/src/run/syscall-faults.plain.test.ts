import { lilium } from '@undercroft/lilium-base';
import { definePlugin, EIO } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';
import { undercroft } from '../test-support/in-process.js';
import { scratchFolder } from '../test-support/scratch-folder.js';
import { parseSyscallFaults } from './syscall-faults.js';

const { file } = scratchFolder();

const oven = definePlugin({
  name: 'oven',
  setup({ syscalls }) {
    const errorNamed = (name) => (name === 'TooHot' ? 5000 : undefined);
    const table = syscalls.addTable({ name: 'oven', unknownCall: 1, badPointer: 2, errorNamed });
    table.define(1, 'bake', () => 0);
    table.define(2, 'open', () => 0);
  },
});

const subsystem = definePlugin({
  name: 'subsystem',
  setup: (platform) =>
    platform.use(lilium).registerSubsystem({
      name: 'demo',
      uuid: { major: 1n, minor: 1n },
      functions: { Heat: { number: 1, params: [], run: () => 0 } },
      errors: { TOO_HOT: { code: 3, message: 'it is too hot' } },
    }),
});

test.each(['read', 'open', 'getdents64', 'socket'])('--fail-syscall knows %s', async (call) => {
  expect(await parseSyscallFaults([`${call}:EIO:2`], [])).toEqual([{ table: 'linux', call, errno: EIO, nth: 2 }]);
});

test.each([
  ['3:eio', 'linux', 3, EIO],
  ['ShareHandle:INSUFFICIENT_MEMORY', 'lilium', 'ShareHandle', 11],
  ['ShareHandle:-11:2', 'lilium', 'ShareHandle', 11, 2],
  ['lilium:ShareHandle:busy', 'lilium', 'ShareHandle', 4],
  ['lilium:1:11', 'lilium', 1, 11],
  ['lilium:32769:INVALID_LENGTH:3', 'lilium', 32769, 7, 3],
  ['bake:TooHot:2', 'oven', 'bake', 5000, 2],
  ['open:TooHot', 'oven', 'open', 5000],
  ['open:5', 'linux', 'open', EIO],
  ['oven:open:5', 'oven', 'open', 5],
])('it reads %s', async (spec, table, call, errno, nth = undefined) => {
  expect(await parseSyscallFaults([spec], [oven])).toEqual([{ table, call, errno, nth }]);
});

test("it knows the calls and errors of a plugin's subsystem", async () => {
  const faults = await parseSyscallFaults(['Heat:TOO_HOT', 'Heat:BUSY'], [subsystem]);
  expect(faults.map(({ errno }) => errno)).toEqual([0x803, 4]);
});

test.each([
  ['ShareHandel:BUSY', 'did you mean ShareHandle?'],
  ['ShareHandle:INSUFICIENT_MEMORY', 'did you mean INSUFFICIENT_MEMORY?'],
  ['ShareHandle:ENOMEM', "'ENOMEM' is no error of lilium; give its number, or a name such as PERMISSION"],
  ['ShareHandle:0', "'0' is no error of lilium"],
  ['ShareHandle:BUSY:0', 'counting from 1'],
  ['lilium:ShareHandle', 'write CALL:ERRNO'],
  ['read:BUSY', "'BUSY' is no errno"],
  ['read:EIO:99999999999', 'counting from 1'],
  ['99999999999:EIO', 'no system call has the number'],
  ['lilium:read:BUSY', "no system call is named 'read'"],
  ['lillium:ShareHandle:BUSY:1', "no table is named 'lillium', only linux, oven, lilium"],
  ['lillium:ShareHandle:BUSY', "no table is named 'lillium'"],
  ['bakes:TooHot', 'did you mean bake?'],
  ['bake:EIO', "'EIO' is no error of oven; give its number"],
])('it refuses %s', async (spec, message) => {
  await expect(parseSyscallFaults([spec], [oven])).rejects.toThrow(message);
});

test("a C program's Lilium calls are traced and fail, by name, by number and in a batch", async () => {
  const source = file(
    'share.c',
    `#include <lilium/base.h>
    #include <stdio.h>
    int main(void) {
      Handle *hdl = LiliumOpenThread().value;
      SystemFunction batch = { SYS_ShareHandle, 0, { hdl } };
      long named = ShareHandle(hdl).status;
      long numbered = LiliumSyscall(SYS_ShareHandle, (uintptr_t)hdl, 0, 0, 0, 0, 0).status;
      DispatchSystemCalls((KSliceMut){ &batch, 1 });
      printf("%ld %ld %ld", named, numbered, batch.number_and_status);
    }`,
  );
  const { status, out, err } = await undercroft(['run', '--trace', '--fail-syscall=ShareHandle:BUSY:2', source]);
  expect([status, out]).toEqual([0, '0 -4 0']);
  expect(err.match(/^lilium:Share.*/gm)).toEqual([
    'lilium:ShareHandle(0x40000001) = 0x40000003',
    'lilium:ShareHandle(0x40000001) = -4 BUSY (the object is in use)',
    'lilium:ShareHandle(0x40000001) = 0x40000005',
  ]);
});
