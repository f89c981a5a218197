import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { built } from '../test-support/built.js';
import { scratchFolder } from '../test-support/scratch-folder.js';

const { folder, file } = scratchFolder();
const sockets = join(folder, `undercroft-${process.getuid!()}`);
const serverPid = () =>
  Number(
    readFileSync(
      join(
        sockets,
        readdirSync(sockets).find((name) => name.endsWith('.pid'))!,
      ),
      'utf8',
    ),
  );
afterAll(() => rmSync(sockets, { recursive: true, force: true }));

let count = 0;

/** Preprocesses a text that no cache has seen. */
function compiles(variables = {}) {
  const env = { ...process.env, XDG_RUNTIME_DIR: folder, UNDERCROFT_WARM: '60', ...variables };
  const { out } = built(['cc', '-E', '-P', file('a.c', `${++count} // ${folder}`)], { env });
  expect(out.trim()).toBe(`${count}`);
}

test('it is not started if switched off, or if others could reach it', () => {
  compiles({ UNDERCROFT_WARM: '0' });
  expect(existsSync(sockets)).toBe(false);
  mkdirSync(sockets);
  chmodSync(sockets, 0o755);
  compiles();
  expect(readdirSync(sockets)).toEqual([]);
  rmSync(sockets, { recursive: true });
});

test('one serves many commands, another follows its death, and that leaves when idle', async () => {
  compiles();
  const first = serverPid();
  compiles();
  expect([serverPid(), statSync(sockets).mode & 0o777]).toEqual([first, 0o700]);
  process.kill(first, 'SIGKILL');
  compiles({ UNDERCROFT_WARM: '0' });
  compiles({ UNDERCROFT_WARM: '3' });
  await expect.poll(() => readdirSync(sockets), { timeout: 60_000 }).toEqual([]);
});
