import { compileC, loadProgram } from '@undercroft/c-runtime';
import { abi as kcli } from '@undercroft/kcli/abi';
import { abi as kstr } from '@undercroft/kstr/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';

const options = {
  files: [`${import.meta.dirname}/client.c`],
  libraries: [kcli, kstr],
  checked: true,
  warningOptions: ['all', 'extra', 'error'],
};
const program = await loadProgram((await compileC(options)).wasm, options);

function run(...args: string[]) {
  const host = defaultHost({ args: ['client', ...args] });
  const { status, leaks } = program.run({ host });
  expect(leaks).toEqual([]);
  return { status, out: host.stdout.text(), err: host.stderr.text() };
}

test('{ size, pointer } initialises a kstr wherever one stands', () => {
  expect(run('strings').out).toBe('<a href="/a">A</a>\n2 3 4 1 5 three 64 0\nhello\n');
});

test("the manuals' names are there", () => {
  expect(run('names').out).toBe('1 1 1 1 0 0 1 1 1\n');
});

test('a set may be written and passed as in either revision', () => {
  expect(run('sets', '36', '-z')).toEqual({
    status: 0,
    out: `${'4 sets 36 1; '.repeat(4)}4 ada 7 1; `,
    err: 'bare\n\nusage: bare\n',
  });
});

test("a usage text shows its own set's error, and no other's", () => {
  expect(run('errors', '--nope').out).toBe(
    "other\n\nusage: other\nfirst: unknown option '--nope'\n\nfirst\n\nusage: first\n",
  );
});

test.each(['kstop', 'exit', 'abort', 'trap', 'fault'])('no destructor runs after %s', (ending) => {
  const { status, out } = run('destructors', ending);
  expect([out, status === 0]).toEqual(['first\n', false]);
});

test('otherwise, what a destructor releases is destroyed after it', () => {
  expect(run('destructors', 'return')).toMatchObject({ status: 0, out: 'first\nsecond\n' });
});
