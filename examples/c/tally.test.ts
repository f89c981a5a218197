import { compileC, loadProgram } from '@undercroft/c-runtime';
import { abi } from '@undercroft/csc/abi';
import { defaultHost, EAGAIN, manualClock, SystemError } from '@undercroft/platform-x86';
import { memfs } from 'memfs';
import { expect, test } from 'vitest';

const options = { libraries: [abi], checked: true };
const { wasm, diagnostics } = await compileC({ files: [`${import.meta.dirname}/tally.c`], ...options });
const program = await loadProgram(wasm, options);

/** Runs in a folder that lasts. Someone else holds the lock for the first `busy` tries. */
function folder(files = {}) {
  const { fs } = memfs(files);
  function run(args: string[], busy = 0) {
    const host = defaultHost({ args: ['tally', ...args], env: { HOME: '/home' }, fs, clock: manualClock() });
    const locks = {
      test: () => undefined,
      set() {
        if (busy-- > 0) throw new SystemError(EAGAIN);
      },
    };
    const { status, report } = program.run({ host: { ...host, services: { locks } } });
    return [status, host.stdout.text() + host.stderr.text() + report];
  }
  return { fs, run };
}

test('it compiles with no warning, and counts across runs in a folder that it makes', () => {
  const { fs, run } = folder();
  expect(diagnostics).toBe('');
  expect(run(['~/state/drinks', 'tea', 'café', 'tea', 'water'])).toEqual([0, '']);
  expect(run(['$HOME/state/drinks', 'water', 'water', 'ale'], 3)).toEqual([0, '']);
  expect(run(['/home/state/drinks'])).toEqual([0, '     3 water\n     2 tea\n     1 ale\n     1 café\n']);
  expect(fs.readFileSync('/home/state/drinks', 'utf8')).toContain('--\nwater\n4\n03000000\n');
});

test('it gives up on a lock that is never released', () => {
  const { fs, run } = folder();
  expect(run(['t', 'x'], Infinity)).toEqual([1, expect.stringMatching(/^tally-ERROR-lock: can't write-lock/)]);
  expect(fs.existsSync('/t')).toBe(false);
});

test('it names the line at which a file is damaged, and leaves the file alone', () => {
  const { fs, run } = folder({ '/t': 'HASH TABLE => tally\n' });
  expect(run(['t', 'x'])).toEqual([1, expect.stringMatching(/^tally-ERROR-read: line 2: expected "key type.*\n$/)]);
  expect(fs.readFileSync('/t', 'utf8')).toBe('HASH TABLE => tally\n');
});
