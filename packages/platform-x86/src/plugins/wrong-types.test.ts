import { expect, test } from 'vitest';
import { sweepWrongTypes } from '../../../../tools/wrong-types/index.js';
import * as debug from '../debug/index.js';
import * as exports from '../index.js';

const { createPlatform, definePlugin } = exports;

const IMPLEMENTED_BY_USERS = [
  ...['Host', 'DefaultHost', 'HostFile', 'HostFileSystem', 'CapturedOutput', 'Clock', 'SyncFs', 'StreamBacking'],
  ...['HostLocks', 'HostNetwork', 'HostServices', 'HostSignals', 'HostSocket', 'PlatformOptions'],
  ...['HostChild', 'HostChildren', 'TimeZones'],
  ...['Plugin', 'ProcessHooks', 'SyscallDefinition', 'SyscallTableOptions'],
];
const READERS = ['exactStatus', 'identityOf', 'isType', 'isErrno', 'joinTime'];

test('plugins, system calls, hosts and streams refuse wrong types', () => {
  const problems = sweepWrongTypes({
    entry: new URL('../index.ts', import.meta.url),
    exports,
    only: (file) =>
      /\/(plugins|syscalls|host|stdio|linux)\/|(platform|default-host)\.ts/.test(file) && !/byte-k/.test(file),
    setUp: () => ({ platform: createPlatform() }),
    subjects: {
      Platform: ({ platform }) => platform,
      Allocators: ({ platform }) => platform.allocators,
      Conditions: ({ platform }) => platform.conditions,
      Syscalls: ({ platform }) => platform.syscalls,
      SyscallTable: () => createPlatform().syscalls.addTable({ name: 'own', unknownCall: 1, badPointer: 2 }),
      CallerMemory: ({ platform }) => platform.syscalls.caller,
      Process: ({ platform }) => platform.process,
    },
    samples: {
      platform: ({ platform }) => platform,
      layout: () => exports.iovec,
      value: () => ({}),
      file: () => exports.capturedOutput(),
      number: () => 1000,
      plugin: () => definePlugin({ name: 'p', setup() {} }),
    },
    alsoRefuses: (error) => /^argument \d of system call/.test(error.message),
    except: {
      ...Object.fromEntries(
        IMPLEMENTED_BY_USERS.map((name) => [name, 'users implement it, and the platform calls it']),
      ),
      ...Object.fromEntries(READERS.map((name) => [name, 'it only reads what a host or a layout gave'])),
      'Conditions.describe.code=NaN': 'it is no condition',
      'SyscallTable.find.call=NaN': 'it is no call',
      'Syscalls.find.call=NaN': 'it is no call',
      'Platform.scratch.work=undefined': 'it opens a scope for `using`',
      'failCall.message': 'it is only shown',
      'fprintf.args=NaN': 'it is a double',
    },
  });
  expect(problems).toEqual([]);
});

test('the debugging tools refuse wrong types', () => {
  const problems = sweepWrongTypes({
    entry: new URL('../debug/index.ts', import.meta.url),
    exports: debug,
    setUp: () => ({ platform: createPlatform({ checked: true }) }),
    subjects: {
      AllocationFault: () => debug.failAllocation(createPlatform(), 1),
      HeapRecorder: () => debug.recordHeap(createPlatform({ checked: true })),
    },
    samples: { platform: ({ platform }) => platform, leaks: () => [] },
    except: { escapeHtml: 'it is deprecated plumbing', formatSize: 'it is deprecated plumbing' },
  });
  expect(problems).toEqual([]);
});
