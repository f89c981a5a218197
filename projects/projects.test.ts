import { execFile } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { unpackProject } from '../benchmarks/src/races/builds/sources.js';

/** Unpacks a project, and gives a shell in it that has the checkout's command on its PATH. */
function project(name) {
  const folder = unpackProject(name);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, '.bin'));
  symlinkSync(join(import.meta.dirname, '../packages/cli/bin/undercroft.js'), join(folder, '.bin/undercroft'));
  const env = { ...process.env, PATH: `${folder}/.bin:${process.env.PATH}`, MAKEFLAGS: `-j${availableParallelism()}` };
  const sh = (script) =>
    new Promise((done, fail) =>
      execFile('sh', ['-c', script], { cwd: folder, env, maxBuffer: 2 ** 28 }, (error, stdout) =>
        error ? fail(new Error(`${error.message}\n${stdout.slice(-4000)}`)) : done(stdout),
      ),
    );
  const isChecked = (program) => readFileSync(join(folder, program)).includes('undercroft.hooks');
  return { folder, sh, isChecked };
}

describe.each([
  ['plain', ''],
  ['checked', '--checked'],
])('%s', (_, flag) => {
  test('zlib, by its own configure', async () => {
    const { sh, isChecked } = project('zlib');
    expect(await sh(`CC="undercroft cc" CFLAGS="-O2 ${flag}" ./configure && make test`)).toContain('zlib test OK');
    expect(await sh('./minigzip < zlib.h | gzip -d | cmp - zlib.h && echo same')).toBe('same\n');
    expect(isChecked('minigzip')).toBe(flag !== '');
  });

  test('Lua, by make', async () => {
    const { folder, sh, isChecked } = project('lua5.4');
    await sh(`make CC="undercroft cc" MYCFLAGS="${flag}"`);
    copyFileSync(join(import.meta.dirname, 'exercise.lua'), join(folder, 'exercise.lua'));
    expect((await sh('src/luac exercise.lua && src/lua luac.out')).split('\n')).toEqual([
      ...['THE QUICK FOX BROWN', 'false\traised', '1\t4\t9', 'stack overflow'],
      ...['3.142 9.0072e+15 9223372036854775807 日', '-5\t9', 'first\t42', 'true\t1970-01-02\tdumped', ''],
    ]);
    expect(isChecked('src/lua')).toBe(flag !== '');
  });

  // One build has the toolchain file, and the other only CC.
  test('LibYAML, by CMake', async () => {
    const { sh, isChecked } = project('libyaml');
    const configure = flag
      ? `CC="undercroft cc" CFLAGS=${flag} cmake`
      : 'cmake --toolchain "$(undercroft cc --print-cmake-toolchain)"';
    await sh(`${configure} -B build && cmake --build build`);
    expect(await sh(`ctest --test-dir build ${flag && '-E reader'}`)).toContain('100% tests passed');
    // That test passes, but leaks 42 parsers, as LeakSanitizer finds too.
    const reader = await sh('build/test-reader 2>&1; echo "status $?"');
    expect(reader).toMatch(flag ? /in 42 blocks.*at check_utf8_sequences.*status 23/s : /status 0/);
    expect(reader).not.toMatch(/[1-9]\d* fail/);
    expect(await sh('build/run-parser examples/anchors.yaml')).toContain('SUCCESS');
    expect(isChecked('build/run-parser')).toBe(flag !== '');
  });
});

test('libogg, by autoconf, automake and libtool', async () => {
  const { sh } = project('libogg');
  const tools = 'CC="undercroft cc" AR="undercroft ar" RANLIB="undercroft ranlib" NM="undercroft nm"';
  expect(await sh(`./configure ${tools} --disable-shared`)).toMatch(/size of long\.\.\. 4\n/);
  expect(await sh('make && make check 2>&1')).toMatch(/test_bitwise\n.*ok\..*test_framing\n.*ok\./s);
});
