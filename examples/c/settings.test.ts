import { compileC, loadProgram } from '@undercroft/c-runtime';
import { abi as cportlib } from '@undercroft/cportlib/abi';
import { abi as csc } from '@undercroft/csc/abi';
import { abi as kstr } from '@undercroft/kstr/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';

const options = { files: [`${import.meta.dirname}/settings.c`], libraries: [cportlib, csc, kstr], checked: true };
const { wasm, diagnostics } = await compileC(options);
const program = await loadProgram(wasm, options);

function run(stdin: string) {
  const host = defaultHost({ stdin });
  const { status, report } = program.run({ host });
  return [status, host.stdout.text(), host.stderr.text() + report];
}

test('one block passes through libcsc, cportlib and libk', () => {
  expect(diagnostics).toBe('');
  const input = 'Colour = red # or blue\r\n\n# all comment\nTITLE=  Café = Bar \nempty=\ncolour=Green';
  expect(run(input)).toEqual([0, 'colour=Green\ntitle=Café = Bar\nempty=\n', '']);
});

test('bad lines are listed, and the good ones kept', () => {
  expect(run('oops\na=1\n = 2\n')).toEqual([
    65,
    'a=1\n',
    'line 1: expected name = value\nline 3: expected name = value\n',
  ]);
});
