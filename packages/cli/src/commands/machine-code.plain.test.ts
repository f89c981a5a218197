import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { built } from '../test-support/built.js';
import { scratchFolder } from '../test-support/scratch-folder.js';

const { folder, file } = scratchFolder();

test("the compiler's saved machine code gives the same object, and is not run if it is damaged", () => {
  const cache = join(folder, 'cache');
  const functions = Array.from({ length: 20 }, (_, i) => `int f${i}(int n) { while (n > ${i}) n /= 3; return n; }`);
  file('many.c', functions.join('\n'));
  function compile() {
    mkdirSync(cache, { recursive: true });
    for (const name of readdirSync(cache)) if (!name.startsWith('machine-code-')) rmSync(join(cache, name));
    const env = { ...process.env, UNDERCROFT_CACHE: cache, UNDERCROFT_WARM: '0' };
    expect(built(['cc', '-c', 'many.c'], { cwd: folder, env })).toMatchObject({ status: 0, err: '' });
    return readFileSync(join(folder, 'many.o'));
  }

  const first = compile();
  const saved = readdirSync(cache).filter((name) => name.startsWith('machine-code-'));
  expect(saved).toHaveLength(1);
  expect(compile()).toEqual(first);
  const code = readFileSync(join(cache, saved[0]));
  writeFileSync(join(cache, saved[0]), code.fill(0xcc, code.length >> 1));
  expect(compile()).toEqual(first);
});
