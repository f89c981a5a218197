import { compileC, loadProgram } from '@undercroft/c-runtime';
import { csc } from '@undercroft/csc';
import { abi } from '@undercroft/csc/abi';
import { createPlatform, defaultHost, manualClock } from '@undercroft/platform-x86';
import { nodeHost } from '@undercroft/platform-x86/node';
import { expect, test } from 'vitest';

const options = { libraries: [abi], checked: true };
const files = [`${import.meta.dirname}/test-support/csc-calls.c`];
const { wasm, diagnostics } = await compileC({ files, std: 'gnu89', ...options });
const program = await loadProgram(wasm, options);

function run(name: string, more = {}) {
  const host = defaultHost({ args: ['calls', name], stdin: '2\n6100\n', clock: manualClock() });
  const { status, report } = program.run({ host: { ...host, ...more } });
  expect([status, report, diagnostics]).toEqual([0, '', '']);
  return host.stdout.text() + host.stderr.text();
}

test('libcsc.h has the manual’s 125 functions, and the three added for sockets', () => {
  const names = Object.keys(createPlatform().use(csc)).filter((name) => name.startsWith('CSC'));
  const header = abi.headers['libcsc.h'].filter((line) => typeof line === 'string' && !line.startsWith('#')).join();
  expect([names.length, names.filter((name) => !header.includes(`${name}(`))]).toEqual([128, []]);
});

test('a memlist calls its monitor and tag function, and keeps its blocks from being leaks', () => {
  expect(run('memlists')).toMatch(/^<><\nmemlist Profile\n[^]*size: 24\n +allocate tag: 7 \[token\]\n.*\n\n>$/);
});

test.each([
  ['lists', '0 1 2\n6200\n2\n6100\na\n2 '],
  [
    'symbols',
    'c-INFO-pi: 3.25 -1 1099511627776 0.789 end\n' +
      '\n-- int symbol\nname:  else\ntype:  42 (0000002A)\nvalue.integer:  0 (00000000)\n',
  ],
  ['notifications', "1 -2 data, 0 1 saved, can't find item"],
  ['signals', '1 1 1 1 14 1 14 3 '],
])('%s work from C', (name, output) => {
  expect(run(name)).toBe(output);
});

test.runIf(process.platform === 'linux')('libc can use the sockets, and a callback gets C’s errno', () => {
  const { services } = nodeHost({ bindAddress: '127.0.0.1' });
  expect(run('sockets', { services })).toBe("8 1 can't bind 8 hello");
});

test('a false assertion is reported, and the program goes on', () => {
  expect(run('assertions')).toMatch(/^-1 .*csc-calls.c:\d+: assertion failed: half: odd\n.*failed: half\(4\) == 3\n$/);
});
