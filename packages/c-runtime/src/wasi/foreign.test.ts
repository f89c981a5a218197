import { readFileSync } from 'node:fs';
import { defaultHost } from '@undercroft/platform-x86';
import { memfs } from 'memfs';
import { expect, test } from 'vitest';
import { OUTPUT, runTool } from '../compile/toolchain.js';
import { loadProgram } from '../index.js';

const source = `
#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void crash(void) { __builtin_trap(); }

int main(int argc, char **argv) {
  struct stat status;
  char line[16];
  if (argc < 2) crash();
  mkdir("sub", 0777);
  FILE *file = fopen("sub/out.txt", "w");
  fputs(fgets(line, sizeof line, fopen(argv[1], "r")), file);
  fclose(file);
  stat("sub/out.txt", &status);
  /* Its own allocator and the platform both take pages. */
  char *large = memset(malloc(1 << 20), 'x', 1 << 20);
  DIR *folder = opendir("sub");
  for (struct dirent *entry; (entry = readdir(folder));) printf("%s ", entry->d_name);
  usleep(1);
  printf("%lld %s %c %d", status.st_size, getenv("WORD"), getchar(), strspn(large, "x") >= 1 << 20);
  return 5;
}`;

// What any other toolchain would make: a WASI command with a memory of its own.
const { output: wasm } = await runTool('clang', ['/main.c', '-o', OUTPUT], { '/main.c': source });
const program = await loadProgram(wasm);

test('a WASI command runs in the current folder', () => {
  const { fs } = memfs({ '/home/in.txt': 'text' });
  const host = defaultHost({ args: ['prog', 'in.txt'], env: { WORD: 'é' }, stdin: 'i', fs, cwd: '/home' });
  expect(program.run({ host })).toMatchObject({ status: 5, report: '' });
  expect(host.stdout.text()).toBe('. .. out.txt 4 é i 1');
  expect(fs.readFileSync('/home/sub/out.txt', 'utf8')).toBe('text');
});

const files = Object.fromEntries(
  ['foreign.c', 'scenario.h'].map((name) => [
    `/${name}`,
    readFileSync(`${import.meta.dirname}/../test-support/${name}`),
  ]),
);
const scenarios = await loadProgram((await runTool('clang', ['-w', '/foreign.c', '-o', OUTPUT], files)).output);

test.each([
  ['moved_folder', '0 0 0 -1'],
  ['long_listing', '200'],
  ['times', '1 2240000000 1'],
  ['transfers', '8 7 ea dbody 1'],
  ['waiting', '5'],
])('the adapter gets %s right', (scenario, out) => {
  const host = defaultHost({ args: ['prog', scenario], stdin: 'hello', fs: memfs().fs });
  expect(scenarios.run({ host })).toMatchObject({ status: 0, report: '' });
  expect(host.stdout.text()).toBe(out);
});

test('its trap is reported, on a host with no files too', () => {
  const report = expect.stringMatching(/^trap: unreachable.*\n {4}at crash\n {4}at main\n/);
  expect(program.run()).toMatchObject({ status: 132, report });
});

test.each([
  ['text', Buffer.from('hello'), /not a WebAssembly module/],
  ['nothing', new Uint8Array(), /not a WebAssembly module/],
  ['half a module', wasm.subarray(0, 1000), /not a WebAssembly module/],
  ['an empty module', wasm.subarray(0, 8), /not a program/],
])('%s is a LoadError', async (_, bytes, message) => {
  await expect(loadProgram(bytes)).rejects.toMatchObject({
    name: 'LoadError',
    message: expect.stringMatching(message),
  });
});
