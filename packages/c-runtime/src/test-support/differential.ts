import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { capturedOutput, givenInput } from '@undercroft/platform-x86';
import { nodeHost } from '@undercroft/platform-x86/node';
import { afterAll, describe, expect, test } from 'vitest';
import { compileC, loadProgram } from '../index.js';

const FOLDER = join(import.meta.dirname, 'linux');

/** The reference is glibc on a Linux kernel. */
export const hasReference = process.platform === 'linux' && spawnSync('gcc', ['--version']).status === 0;

/** Every name below `folder` with its mode, and its contents or target. Bytes are shown as Latin-1. */
function filesIn(folder, prefix = '') {
  const names = fs.readdirSync(folder, { encoding: 'buffer' }).sort(Buffer.compare);
  return names.flatMap((name) => {
    const path = Buffer.concat([Buffer.from(folder), Buffer.from('/'), name]);
    const status = fs.lstatSync(path);
    const shown = prefix + name.toString('latin1');
    const head = `${shown} ${status.mode.toString(8)}`;
    if (status.isSymbolicLink()) return `${head} -> ${fs.readlinkSync(path, 'latin1')}`;
    fs.chmodSync(path, 0o700);
    if (status.isDirectory()) return [head, ...filesIn(path, `${shown}/`)];
    const contents = status.isFile() && status.size < 2 ** 20 ? fs.readFileSync(path, 'latin1') : '';
    return `${head} ${status.nlink} ${status.size} ${JSON.stringify(contents)}`;
  });
}

/**
 * Builds a file of `linux/` with gcc and with us, plain and checked, and makes a test of each `SCENARIO` in it.
 * Each runs in an empty folder, the only one that we grant. Output, status and the files left must be the same.
 *
 * `std` is the dialect and `host` has more options for `nodeHost`. `stdin` and `env` are what the program gets, and
 * `scenarios` has those two, by name, for the scenarios that need their own.
 */
export async function compareWithLinux(file, { std, host = {}, scenarios = {}, ...defaults } = {}) {
  if (!hasReference) return test.skip(`${file} needs gcc on Linux`);
  const top = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'undercroft-')));
  const [native, cwd] = [join(top, 'prog'), join(top, 'work')];
  afterAll(() => fs.rmSync(top, { recursive: true }));

  execFileSync('gcc', ['-w', ...(std ? [`-std=${std}`] : []), join(FOLDER, file), '-o', native, '-lm'], {
    stdio: 'pipe',
  });
  const programs = [];
  for (const checked of [false, true]) {
    const { wasm } = await compileC({ files: [file], cwd: FOLDER, std, checked, warnings: false });
    programs.push(await loadProgram(wasm));
  }

  function inEmptyFolder(run) {
    fs.mkdirSync(cwd);
    try {
      const { out, err, ...rest } = run();
      const lines = (bytes) => Buffer.from(bytes).toString('latin1').split('\n');
      return { out: lines(out), err: lines(err), ...rest, files: filesIn(cwd) };
    } finally {
      fs.rmSync(cwd, { recursive: true, force: true });
    }
  }

  function runNative(name, { stdin, env }) {
    const options = { argv0: 'prog', cwd, env, input: stdin, timeout: 30_000 };
    const { stdout, stderr, status, signal } = spawnSync(native, [name], options);
    return { out: stdout, err: stderr, status: status ?? 128 + constants.signals[signal], report: '' };
  }

  function runOurs(program, name, { stdin, env }) {
    const streams = { stdin: givenInput(stdin), stdout: capturedOutput(), stderr: capturedOutput() };
    const real = nodeHost({ root: cwd, args: ['prog', name], env, ...host });
    const { status, report } = program.run({ host: { ...real, ...streams } });
    return { out: streams.stdout.bytes(), err: streams.stderr.bytes(), status, report };
  }

  const names = [...fs.readFileSync(join(FOLDER, file), 'utf8').matchAll(/^SCENARIO\((\w+)\)/gm)];
  describe(`${file} does as on Linux`, () => {
    test.each(names.map(([, name]) => name))('%s', (name) => {
      const given = { stdin: '', env: {}, ...defaults, ...scenarios[name] };
      const expected = inEmptyFolder(() => runNative(name, given));
      expect(expected.out.join('') + expected.err.join(''), 'a scenario must print something').not.toBe('');
      expect(expected.status, 'the reference must not crash').not.toBe(128 + constants.signals.SIGSEGV);
      for (const program of programs) {
        const actual = inEmptyFolder(() => runOurs(program, name, given));
        expect(actual, program.checked ? 'checked' : 'plain').toEqual(expected);
      }
    });
  });
}
