import { runC } from '@undercroft/c-runtime';
import { abi } from '@undercroft/cportlib/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';

// The arguments are constants, so a compiler that took these for libc's functions would work out libc's answers.
const MAIN_C = String.raw`
#include <ctype.h>
#include <stdlib.h>
#include "cportlib.h"
#include <string.h>

char *pszProgramPrompt_g = "Command? ";

int main(int argc, char **argv) {
  char buffer[100], name[L_ctermid], *end;

  printf("%d %d %d %d\n", ffs(1), ffs(0), iscntrl(200), rand());
  printf("%ld %lu %d\n", strtol("4294967298", &end, 10), strtoul("-5", NULL, 10), strchr(NULL, 'a') == NULL);
  fputss(concat(buffer, "This", " ", "is", " ", "a", " ", "test", ".", NULL), stdout);
  itoax(-2, cpystr(cpystr(buffer, ctermid(name)), " "));
  fputss(buffer, stdout);

  argc = ccommand(&argv);
  while (getopt(argc, argv, "ab:") != EOF) printf("%c %s\n", optopt, optarg ? optarg : "-");
  printf("%s %s\n", argv[0], argv[optind]);
  optind = 0;
  printf("%c\n", getopt(argc, argv, "ab:"));
  fputss(strupr(fgetss(buffer, 100, stdin)), stdout);
  while (argc > 0) free(argv[--argc]);
  free(argv);
  return 0;
}
`;

test("a C program gets the manual's own ways, and shares its streams and variables with the library", async () => {
  const host = defaultHost({ args: ['prog'], stdin: '-ab "x y" rest\nnext line\n' });
  const { status, report } = await runC({ files: ['main.c'], sources: { 'main.c': MAIN_C }, libraries: [abi], host });

  expect([status, report, host.stderr.text()]).toEqual([0, '', 'Command? ']);
  expect(host.stdout.text().split('\n')).toEqual([
    '0 -1 1 16838',
    '2 0 1',
    'This is a test.',
    '/dev/tty FFFFFFFE',
    'a -',
    'b x y',
    'prog rest',
    'a',
    'NEXT LINE',
    '',
  ]);
});
