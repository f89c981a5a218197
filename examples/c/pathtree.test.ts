import { compileC, loadProgram } from '@undercroft/c-runtime';
import { abi as kcli } from '@undercroft/kcli/abi';
import { abi as kstr } from '@undercroft/kstr/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { failAllocation, failSyscall } from '@undercroft/platform-x86/debug';
import { memfs } from 'memfs';
import { expect, test } from 'vitest';

// Checked, so that every run also shows that there is no memory fault and no leak.
const options = { files: [`${import.meta.dirname}/pathtree.c`], libraries: [kcli, kstr], checked: true };
const { wasm, diagnostics } = await compileC(options);
const program = await loadProgram(wasm, options);

const PATHS = '\uFEFFsrc/io/read.c\r\nREADME\nsrc/größe.c\n\n/src//io/write.c\ndocs/a';
const TREE = `\
|-- src (3)
|   |-- io (2)
|   |   |-- read.c
|   |   \`-- write.c
|   \`-- größe.c
|-- README
\`-- docs (1)
    \`-- a
`;

function run(args: string[], hostOptions = {}, beforeStart?) {
  const host = defaultHost({ args: ['pathtree', ...args], stdin: PATHS, ...hostOptions });
  const { status, report } = program.run({ host, beforeStart, maxBytes: 2 ** 26 });
  expect(report).toBe('');
  return { status, out: host.stdout.text(), err: host.stderr.text() };
}

test('it draws standard input', () => {
  expect([diagnostics, run([])]).toEqual(['', { status: 0, out: TREE, err: '' }]);
  expect(run([], { stdin: '' })).toEqual({ status: 0, out: '', err: '' });
});

test('it takes a file, a depth and separators, and styles a terminal', () => {
  const { fs } = memfs({ '/names': 'a.b.c\n'.repeat(4000) });
  expect(run(['-d2', '--separators=.', '/names'], { fs, terminal: { columns: 80, rows: 24 } }).out).toBe(
    '\x1b[0;1m`-- a (4000)\n\x1b[0m\x1b[0;1m    `-- b (4000)\n\x1b[0m',
  );
});

test('it names the cause of a failure', () => {
  expect(run(['/absent'], { fs: memfs().fs })).toEqual({
    status: 66,
    out: '',
    err: 'pathtree: /absent: no such file or folder\n',
  });
  expect(run(['--dept=1'])).toMatchObject({
    status: 64,
    err: expect.stringMatching(/mean --depth\?.*usage: pathtree/s),
  });
  expect(run(['-d0']).status).toBe(64);
  expect(run([], { stdin: 'a\0/\0' })).toEqual({ status: 65, out: '', err: expect.stringContaining('UTF-16') });
  expect(run([], {}, (platform) => failSyscall(platform, 'write', 28, { nth: 1 }))).toMatchObject({
    status: 74,
    err: 'pathtree: standard output: no space is left\n',
  });
});

test('it survives the failure of each allocation', () => {
  const statuses = new Set();
  for (let nth = 1, fault; fault?.failed !== false; nth++) {
    const { status, out } = run([], { stdin: 'a/b\nc' }, (platform) => (fault = failAllocation(platform, nth)));
    if (status === 0) expect(out).toBe('|-- a (1)\n|   `-- b\n`-- c\n');
    statuses.add(status);
  }
  expect(statuses).toEqual(new Set([71, 0]));
});
