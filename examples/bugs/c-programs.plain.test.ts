import { compileC, loadProgram } from '@undercroft/c-runtime';
import { abi as cportlib } from '@undercroft/cportlib/abi';
import { abi as kmem } from '@undercroft/kmem/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const libraries = [cportlib, kmem];
const { wasm } = await compileC({ files: ['programs.c'], cwd: import.meta.dirname, libraries, checked: true });
const program = await loadProgram(wasm, { libraries });
const run = (...args: string[]) => program.run({ host: defaultHost({ args: ['programs', ...args] }) });

const source = readFileSync(new URL('programs.c', import.meta.url), 'utf8');
const bugs = [...source.matchAll(/^static void (\w+)\(bool.*?\/\/ fault: (\S+)/gms)].map((match) => ({
  name: match[1],
  kind: match[2],
  line: source.slice(0, match.index + match[0].length).split('\n').length,
}));

test('there is a program for every kind of bug', () => {
  const kinds = ['overflow', 'use-after-free', 'double-free', 'invalid-free', 'null', 'leak'];
  expect([...new Set(bugs.map(({ kind }) => kind))]).toEqual(kinds);
});

describe.each(bugs)('$name', ({ name, kind, line }) => {
  test('is reported by kind and place', () => {
    const { status, report } = run(name);
    const [heading, frame] = report.split('\n');
    expect({ status, kind: heading.split(':')[0], frame }).toEqual({
      status: kind === 'leak' ? 23 : 139,
      kind,
      frame: `    at ${name} (programs.c:${line})`,
    });
  });

  test('passes once mended', () => {
    expect(run(name, 'mended')).toMatchObject({ status: 0, report: '' });
  });
});
