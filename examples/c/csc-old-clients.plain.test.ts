import { compileC, loadProgram } from '@undercroft/c-runtime';
import { abi } from '@undercroft/csc/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';

const options = { libraries: [abi] };
const files = ['csc-old-client.c', 'csc-own-names.c'].map((name) => `${import.meta.dirname}/test-support/${name}`);
const { wasm, diagnostics } = await compileC({ files, ...options });
const program = await loadProgram(wasm, options);

function run(...args: string[]) {
  const host = defaultHost({ args: ['client', ...args], env: { HOME: '/home' }, stdin: 'hello\n4\n12FACE55\n' });
  const { status, error } = program.run({ host });
  return { status, crashed: error !== undefined, output: host.stdout.text() };
}

test('libcsc.h serves a file that relies on unistd.h and the manual’s names, and one that has its own', () => {
  expect(diagnostics).toBe('');
  expect(run()).toEqual({ status: 0, crashed: false, output: 'hello\n4\n12FACE55\ntable /home/x -1 1 123' });
});

test('a monitor is not called once the program has exited or crashed', () => {
  expect(run('return')).toMatchObject({ status: 0, output: '<>' });
  expect(run('exit')).toMatchObject({ status: 3, output: '<' });
  expect(run('abort').output).toBe('<');
  for (const how of ['trap', 'fault']) expect(run(how)).toMatchObject({ crashed: true, output: '<' });
});
