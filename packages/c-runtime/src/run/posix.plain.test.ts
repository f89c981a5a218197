import { ENOMEM } from '@undercroft/platform-x86';
import { failSyscall, traceSyscalls } from '@undercroft/platform-x86/debug';
import { nodeHost } from '@undercroft/platform-x86/node';
import { describe, expect, test } from 'vitest';
import { compareWithLinux, hasReference } from '../test-support/differential.js';
import { build } from '../test-support/programs.js';

await compareWithLinux('signals.c');
await compareWithLinux('sockets.c');
await compareWithLinux('commands.c', {
  host: { exec: true },
  env: { KEPT: 'kept', GONE: 'gone' },
  scenarios: { shared_input: { stdin: `first\nsecond\n${'x'.repeat(200_000)}` } },
});

const { run, output } = await build(['limited.c'], { warnings: false });
const lines = (scenario, options?) => output(scenario, options).trimEnd().split('\n');
const [ENOSYS, EACCES] = ['Function not implemented', 'Permission denied'];

test('what the default host lacks fails with an errno', () => {
  expect(lines('commands')).toEqual(['0', ENOSYS, ENOSYS]);
  expect(lines('processes')).toEqual([ENOSYS, ENOSYS, 'No child processes']);
  expect(lines('names')).toEqual(['0', ENOSYS, ENOSYS, ENOSYS]);
  expect(lines('refusals')).toEqual(['Invalid argument', ENOSYS, 'Resource deadlock avoided']);
});

test('a handler of SIGABRT that aborts runs once', () => {
  expect(run('aborting')).toMatchObject({ status: 134, out: 'handled\n' });
});

describe.runIf(hasReference)('on a real host', () => {
  function on(options) {
    const { services, files } = nodeHost(options);
    return { makeHost: () => ({ services, files }) };
  }

  test('commands and the names of hosts need permission', () => {
    expect(lines('commands', on({}))).toEqual(['0', EACCES, EACCES]);
    expect(lines('names', on({ network: false }))).toEqual(['0', EACCES, 'done', 'done']);
  });

  test('traces and injected faults see commands', () => {
    const trace = [];
    function beforeMain(platform) {
      failSyscall(platform, 'spawn', ENOMEM, { nth: 2 });
      traceSyscalls(platform, (line) => trace.push(line));
    }
    expect(lines('commands', { ...on({ exec: true }), beforeMain })).toEqual(['1', 'Cannot allocate memory', 'done']);
    expect(trace.join('\n')).toMatch(/^spawn\("exit 0", .* = (\d+)\nwaitpid\(\1, .* = \1$/m);
  });
});
