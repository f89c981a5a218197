// The built command in the surroundings that break a Node program.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../test-support/scratch-folder.js';

const { folder, file } = scratchFolder();
const bin = join(import.meta.dirname, '../../bin/undercroft.js');
const COMPARE = 'undercroft compare --json --seconds 0 --job length';
const env = { ...process.env, NODE: process.execPath, BIN: bin, TEXT: file('text', 'some text'), UNDERCROFT_STACK: '' };

function shell(script, more = {}) {
  const whole = `undercroft() { "$NODE" "$BIN" "$@"; }; ${script}`;
  const { status, stdout, stderr } = spawnSync('bash', ['-c', whole], {
    cwd: folder,
    env: { ...env, ...more },
    encoding: 'utf8',
  });
  return { status, out: stdout, err: stderr };
}

const worked = (text) => ({ status: 0, out: expect.stringContaining(text), err: '' });
const failed = (status, cause) => ({ status, out: '', err: expect.stringMatching(`^undercroft: .*${cause}.*\n$`) });

describe.runIf(process.platform === 'linux')('on Linux', () => {
  const GONE = 'mkdir gone && cd gone && rmdir ../gone';

  test.each([
    ['limited addresses', 'ulimit -v 8000000'],
    ['a deleted current folder', GONE],
    ['a current folder whose name is not UTF-8', "mkdir $'caf\\xe9' && cd $'caf\\xe9'"],
  ])('it works with %s', (_, setUp) => {
    const ran = shell(`${setUp} && undercroft --help && ${COMPARE} "$TEXT"`);
    expect(ran).toEqual(worked('usage: undercroft'));
    expect(ran.out).toContain('"bytes": 9');
  });

  test('a status comes back through the restart that limited addresses need', () => {
    expect(shell('ulimit -v 8000000; undercroft nonsense')).toEqual(failed(64, 'unknown command'));
  });

  test("a file's name need not be UTF-8", () => {
    expect(shell(`cp text $'n\\xe9' && ${COMPARE} $'n\\xe9'`)).toEqual(worked('"bytes": 9'));
  });

  test.each([
    [`${GONE} && undercroft run "$TEXT"`, 66, 'the current folder no longer exists'],
    [`${COMPARE} - < .`, 66, 'standard input: a folder'],
    [`${COMPARE} - 0> written`, 74, 'standard input: bad file descriptor'],
    [`${COMPARE} text > /dev/full`, 74, 'no space'],
    [`${COMPARE} text 1< text`, 74, 'cannot print'],
  ])('%s gives one line', (script, status, cause) => {
    expect(shell(script)).toEqual(failed(status, cause));
  });

  test('the status stands when standard error is full', () => {
    expect(shell('undercroft nonsense 2> /dev/full').status).toBe(64);
  });

  test("an error from a plugin's timer is one line, unless the stack is asked for", () => {
    file(
      'late.mjs',
      "setTimeout(() => { throw new Error('too late'); });\nexport const late = { name: 'late', setup() {} };",
    );
    const script = `${COMPARE} --plugin late.mjs text > /dev/null`;

    expect(shell(script)).toEqual(failed(70, 'too late'));
    expect(shell(script, { UNDERCROFT_STACK: '1' }).err).toContain('late.mjs:1');
  });

  test('a command whose code cannot be loaded says so', () => {
    cpSync(bin, join(folder, 'bin/undercroft.mjs'));
    expect(shell('undercroft --help', { BIN: 'bin/undercroft.mjs' })).toEqual(failed(69, 'cannot load its own code'));
  });
});
