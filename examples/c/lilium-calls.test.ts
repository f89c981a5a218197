import { compileC, loadProgram } from '@undercroft/c-runtime';
import * as L from '@undercroft/lilium-base';
import { abi } from '@undercroft/lilium-base/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { beforeAll, expect, test } from 'vitest';

let program;

beforeAll(async () => {
  const options = { files: [`${import.meta.dirname}/test-support/lilium-calls.c`], libraries: [abi], checked: true };
  const { wasm, diagnostics } = await compileC(options);
  expect(diagnostics).toBe('');
  program = await loadProgram(wasm, options);
});

function run(name) {
  const host = defaultHost({ args: ['lilium-calls', name], system: { name: 'Inferno', release: '4.12' } });
  const { status, report } = program.run({ host });
  return { status, report, shown: host.stdout.text().trim() };
}

test.each([
  ['handles', 0, [2, L.INVALID_HANDLE, 0, L.PERMISSION, L.INVALID_STRING, L.INVALID_MEMORY, 'INVALID_HANDLE', 1]],
  ['contexts', 0, [0, 0, L.PERMISSION, L.RESOURCE_LIMIT_EXHAUSTED, 0xffffffff]],
  ['info', 0, [L.INVALID_LENGTH, 0, 'Inferno', 12, L.OPTION_FLAG_IGNORE]],
  ['nesting', 0, [1, 0, 1, 5, 9, L.INVALID_MEMORY, 1]],
  ['batch', 0, [0, 0, 77, L.UNSUPPORTED_KERNEL_FUNCTION, 0, L.HANDLE_TYPE_SECURITY]],
  ['unwinding', 0, [100, L.INVALID_HANDLE]],
  ['threads', 3, [1, 1, 1024, L.INVALID_MEMORY, L.INVALID_MEMORY]],
])('%s, from C', (name, status, values) => {
  expect(run(name)).toEqual({ status, report: '', shown: values.join(' ') });
});

test('an unmanaged exception on the first thread ends the program with a report', () => {
  const { status, report, shown } = run('unmanaged');
  expect([status, shown]).toEqual([134, 'before']);
  expect(report).toMatch(/^thread 1 was ended by the unmanaged exception EXCEPT_ABORT\n.*at raiseAbort/s);
});
