import { fileURLToPath } from 'node:url';
import { compileC, loadProgram } from '@undercroft/c-runtime';
import { abi } from '@undercroft/kcli/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { memfs } from 'memfs';
import { expect, test } from 'vitest';

async function build(path) {
  const options = { files: [fileURLToPath(new URL(path, import.meta.url))], libraries: [abi], checked: true };
  const { wasm, diagnostics } = await compileC(options);
  expect(diagnostics).toBe('');
  const program = await loadProgram(wasm, options);
  return (args, fs) => {
    const host = defaultHost({ args: ['prog', ...args], fs });
    return { status: program.run({ host }).status, out: host.stdout.text(), err: host.stderr.text() };
  };
}

test("the manual's example runs as C", async () => {
  const demo = await build('demo.c');
  expect(demo(['-z', '--password=sécret', 'zoë', '36']).out).toBe('zoë, age 36, aardvark 0, zebra 1, password of 7\n');
  // Wiping the password must spare a user whose name ends in the same way.
  for (const args of [
    ['-p', 'ada', 'ada'],
    ['-pda', 'ada'],
    ['ada', '-pa'],
  ])
    expect(demo(args).out).toMatch(/^ada,/);
  expect(demo(['@ada']).out).toBe('@ada, age 0, aardvark 0, zebra 0, password of 0\n');
  expect(demo(['ada', '12é'])).toEqual({
    status: 64,
    out: '',
    err: expect.stringMatching(
      /^demo: <age> must be a whole number, not '12é'\n\ndemo 1\.0\n.*-z, --zebra +bring a zebra/s,
    ),
  });
});

test('enums, bases, the earlier names and files of arguments work in C', async () => {
  const paint = await build('paint.c');
  const { fs } = memfs({ '/é': Buffer.from('\xef\xbb\xbf-vv "caf\xe9 door"', 'latin1') });
  expect(paint([]).out).toBe('1 parsed: wall (4 bytes), finish 1, colour ffffff, verbose 0\n');
  expect(paint(['--finish=gloss', '-c', 'c0ffee', '@/é'], fs).out).toBe(
    '7 parsed: caf\uFFFD door (9 bytes), finish 2, colour c0ffee, verbose 2\n',
  );
  expect(paint(['-fglos'])).toMatchObject({ status: 64, err: expect.stringMatching(/did you mean 'gloss'\?\n$/) });
});
