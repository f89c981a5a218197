import { readFileSync } from 'node:fs';
import { abi } from '@undercroft/cportlib/abi';
import { describe, expect, test } from 'vitest';
import { build } from '../test-support/programs.js';

const lines = readFileSync(`${import.meta.dirname}/../test-support/bugs.c`, 'utf8').split('\n');
const at = (name, mark) => `${name} (bugs.c:${lines.findIndex((line) => line.endsWith(`/* ${mark} */`)) + 1})`;

const BUGS = [
  ['store', /^overflow: write of 4 bytes at \w+, 0 bytes after the 12-byte block/],
  ['load', /^use-after-free: read of 1 byte at \w+, 2 bytes into the freed 8-byte block/],
  ['struct_copy', /^overflow: write of 12 bytes .* 1 byte past the end, from the start of the 11-byte block/],
  ['null', /^null: read of 4 bytes at 0x00000008/],
  ['local', /^overflow: write of 1 byte at \w+, 0 bytes after the 10-byte local variable 'letters'/],
  ['variable_length', /^overflow: write of 1 byte at \w+, outside an array of variable length/],
  ['global', /^overflow: write of 4 bytes at \w+, 0 bytes after the 16-byte variable 'table'/],
  [
    'by_strcpy',
    /^overflow: write of 6 bytes at \w+ in strcpy, running 1 byte past the end of the 6-byte local .*'name'/,
  ],
  ['by_sprintf', /^overflow: write of 6 bytes at \w+ in sprintf, running 1 byte past the end/],
  ['by_printf', /^use-after-free: read of 5 bytes at \w+ in printf/],
  ['by_sscanf', /^overflow: write of 6 bytes at \w+ in sscanf, .* 'word'/],
  ['by_strncasecmp', /^overflow: read of 4 bytes at \w+ in strncasecmp/],
  ['by_fstat', /^overflow: write of 144 bytes at \w+ in fstat/],
  ['by_library', /^overflow: \w+ of 5 bytes at \w+ in itoa, .* 'digits'/],
  ['by_system_call', /^overflow: \w+ of 5 bytes at \w+ in system call write/],
  ['in_callback', /^overflow: read of 4 bytes at \w+, 0 bytes after/, 'compare'],
  ['twice', /^double-free: /],
  ['not_heap', /^invalid-free: /],
];

describe.each([0, 2])('at -O%d', async (optimize) => {
  const { run, output } = await build(['bugs.c'], { checked: true, optimize, libraries: [abi] });

  test.each(BUGS)('%s is reported at its line, and its cure passes', (scenario, heading, name = scenario) => {
    const { status, report, error } = run(scenario);
    const [first, second] = report.split('\n');
    expect(first).toMatch(heading);
    expect([status, error.kind, second]).toEqual([
      139,
      first.split(':')[0],
      `    at ${at(name, scenario.toUpperCase())}`,
    ]);
    expect(run(scenario, { args: ['cured'] })).toMatchObject({ status: 0, report: '' });
  });

  test('a report says where the block was allocated and freed', () => {
    expect(run('store').report).toContain(
      `allocated\n    at ${at('make', 'MAKE')}\n    at ${at('store', 'STORE_ALLOC')}`,
    );
    expect(run('load').report).toContain(`freed\n    at ${at('load', 'LOAD_FREE')}`);
    expect(run('load').report).toContain(`allocated\n    at ${at('load', 'LOAD_ALLOC')}`);
  });

  test('a leak is a block that nothing reaches, by the calls that made it', () => {
    const { status, report, leaks } = run('leak');
    expect([status, report]).toEqual([
      23,
      expect.stringMatching(/^leak: 24 bytes in 1 block.*leak: 12 bytes in 3 blocks/s),
    ]);
    expect(leaks.map(({ origin }) => origin[1])).toEqual([...Array(3).fill(at('leak', 'LEAK')), at('leak', 'CYCLE')]);
    expect(run('leak', { args: ['cured'] })).toMatchObject({ status: 0, leaks: [] });
  });

  test.each(['held_at_exit', 'after_longjmp'])('%s is no bug', (scenario) => expect(output(scenario)).toBe(''));
});
