import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchFolder } from '../test-support/scratch-folder.js';
import { shellIn } from '../test-support/shell.js';
import { runsC } from './runs-c.js';

const { folder, file } = scratchFolder();
const shell = shellIn(folder);
const source = join(import.meta.dirname, '../test-support/deep.c');
const printed = (out) => ({ status: 0, out, err: '' });

/** No native frame is smaller than 16 bytes, and `locals` needs 32 and `buffer` 65,000. */
const NATIVE_DEPTHS = { bare: 2 ** 19, locals: 2 ** 18, buffer: 129 };

describe.runIf(process.platform === 'linux')('a deep stack', () => {
  beforeAll(() => {
    const builds = ['-o plain', '-O2 --standalone -o optimized', '--checked -o checked'];
    expect(shell(builds.map((flags) => `undercroft cc '${source}' ${flags}`).join(' && '))).toEqual(printed(''));
  }, 240_000);

  test.each(['./plain', './optimized', './checked'])('%s goes as deep as 8 MiB lets a native program', (program) => {
    const runs = Object.entries(NATIVE_DEPTHS).map(([shape, depth]) => `${program} ${shape} ${depth}`);
    const depths = `${Object.values(NATIVE_DEPTHS).join('\n')}\n`;
    expect(shell(`ulimit -s 8192; ${runs.join(' && ')} && ${program} fill 300`)).toEqual(printed(`${depths}90000\n`));
  });

  test('so does a source file', () => {
    expect(shell(`undercroft run '${source}' -- fill 300`)).toEqual(printed('90000\n'));
  });

  test.each(['./plain bare', './optimized bare', './checked locals'])('%s with no end is reported', (command) => {
    const err = expect.stringMatching(/^stack overflow\n {4}at (bare|locals)/);
    expect(shell(`ulimit -s 256 -d 1000000; ${command} -1`)).toEqual({ status: 139, out: '', err });
  });

  test('a program catches a real signal', async () => {
    const child = spawn('./plain', ['wait', '0'], { cwd: folder });
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    const [[out], [status]] = await Promise.all([once(child.stdout, 'data'), once(child, 'exit')]);
    expect([String(out), status]).toEqual(['2\n', 0]);
  });

  test('a signal that it does not catch ends the process itself', async () => {
    const child = spawn('./plain', ['wait', '0'], { cwd: folder });
    await once(child.stdout, 'data');
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
  });

  test("a plugin's output comes in its turn, and its exit status stands", () => {
    file(
      'talk.mjs',
      `export const talk = { name: 'talk', setup(platform) {
        console.log('one'); console.log('two');
        platform.onDispose(() => { console.error('three'); process.exit(7); });
      } };`,
    );
    const ran = shell('undercroft run --plugin talk.mjs plain -- bare 5 2>&1');
    expect(ran).toEqual({ status: 7, out: 'one\ntwo\n5\nthree\n', err: '' });
  });

  test("Node's own --stack-size keeps a program on the main thread", () => {
    file('move.mjs', "process.chdir('.');\nexport const move = { name: 'move', setup() {} };");
    expect(shell('node --stack-size=900 "$BIN" run --plugin move.mjs plain -- bare 5')).toEqual(printed('5\n'));
  });
});

test('only JavaScript programs stay on the main thread', () => {
  const [script, executable] = [file('script.mjs', ''), file('tool.js', '#!/bin/sh\n')];
  expect(runsC(['run', '--checked', script])).toBe(false);
  expect(runsC(['cc', 'main.c'])).toBe(false);
  expect(runsC(['run', '--plugin', script, 'main.c', '--', script])).toBe(true);
  expect(runsC(['run', executable])).toBe(true);
});
