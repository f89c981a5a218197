import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadToday, releases } from './support/releases.js';
import { compileProgram, inCopyOf, runProgram, runsOf } from './support/runs.js';

describe.each(releases)('$name', (release) => {
  const { programs } = release.read('cases.json');
  const { runs } = release.read('results.json');
  const frozen = (name) => join(release.folder, 'programs', `${name}.wasm`);

  for (const program of programs) {
    for (const run of runsOf(program)) {
      test(`frozen ${run.title}`, async () => {
        expect(await runProgram(loadToday, release, frozen(program.name), run)).toEqual(runs[run.title]);
      });
    }

    if (program.frozenOnly) continue;
    test(`rebuilt ${program.name}`, () =>
      inCopyOf([], async (folder) => {
        const wasm = join(folder, `${program.name}.wasm`);
        expect(await compileProgram(loadToday, release, program, wasm)).toMatchObject({
          status: 0,
          stderr: expect.not.stringContaining('undefined function'),
        });
        for (const run of runsOf(program)) {
          expect.soft(await runProgram(loadToday, release, wasm, run), run.title).toEqual(runs[run.title]);
        }
      }));
  }
});

test('a program is noticed when the runtime loses one of its imports', () =>
  inCopyOf([], async (folder) => {
    const release = releases.find(({ name }) => name === '5f4ea8c');
    const bytes = readFileSync(join(release.folder, 'programs/system.wasm'));
    bytes.write('path_unheard', bytes.indexOf('path_symlink'));
    writeFileSync('system.wasm', bytes);

    const { stdout } = await runProgram(loadToday, release, join(folder, 'system.wasm'), { args: ['files'] });
    expect(stdout).not.toBe(release.read('results.json').runs['system files'].stdout);
  }));
