import { compileC, loadProgram } from '@undercroft/c-runtime';
import { abi } from '@undercroft/cportlib/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { memfs } from 'memfs';
import { expect, test } from 'vitest';

const options = { libraries: [abi], checked: true };
const { wasm, diagnostics } = await compileC({ files: [`${import.meta.dirname}/wordlist.c`], ...options });
const program = await loadProgram(wasm, options);

function run(args: string[], stdin = '') {
  const host = defaultHost({
    args: ['wordlist', ...args],
    stdin,
    fs: memfs({ '/cat.txt': 'The cat, the hat.\nA cat' }).fs,
    cwd: '/',
  });
  const { status, report } = program.run({ host });
  return { status, stdout: host.stdout.text(), stderr: host.stderr.text() + report };
}

test('it compiles with no warning, and lists the commonest words of a file', () => {
  expect(diagnostics).toBe('');
  expect(run(['-n', '2', 'cat.txt'])).toEqual({
    status: 0,
    stdout: 'cat.txt: 23 bytes\n     2 cat\n     2 the\n',
    stderr: '',
  });
});

test('it reads a very long line from standard input, keeping case', () => {
  expect(run(['-c'], 'Words words '.repeat(1000)).stdout).toBe('  1000 Words\n  1000 words\n');
});

test("a bad option gets getopt's message", () => {
  expect(run(['-x'])).toMatchObject({
    status: 64,
    stderr: expect.stringMatching(/^wordlist: illegal option -- x\nusage/),
  });
});
