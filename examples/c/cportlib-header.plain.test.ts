import { runC } from '@undercroft/c-runtime';
import { abi } from '@undercroft/cportlib/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';

// One program has both kinds of client, since each file gets the header that suits it.
const SOURCES = {
  'config.h': '#define GREETING "hi"\n',
  'original.c': String.raw`
    #include "cportlib.h"
    typedef unsigned long uint32_t;
    static int link = 3, isalpha = 4;
    void original(void) { printf("%s %d %d %d\n", GREETING, streq("a", "a"), link + isalpha, ffs(1)); }`,
  'ours.c': String.raw`
    #include "cportlib.h"
    void original(void);
    int main(void) {
      uint8_t size = strlen("abc");
      char *copy = malloc(size + 1);
      original();
      printf("%s %d %d\n", strcpy(copy, "abc"), isalpha('a') != 0, STDERR_FILENO);
      return EXIT_SUCCESS;
    }`,
};

test('cportlib.h suits a client of the original header, and one that leans on what ours includes', async () => {
  const host = defaultHost();
  const options = { files: ['original.c', 'ours.c'], sources: SOURCES, includeDirs: ['.'], defines: ['HAVE_CONFIG_H'] };
  const { status } = await runC({ ...options, libraries: [abi], host });
  expect([status, host.stdout.text()]).toEqual([0, 'hi 1 7 0\nabc 1 2\n']);
});

test('HAVE_CONFIG_H does no harm where there is no config.h', async () => {
  const sources = { 'main.c': '#include "cportlib.h"\nint main(void) { return toint(\'b\'); }' };
  const { status } = await runC({ files: ['main.c'], sources, defines: ['HAVE_CONFIG_H'], libraries: [abi] });
  expect(status).toBe(11);
});
