import { compileC, runC } from '@undercroft/c-runtime';
import { abi } from '@undercroft/keykos/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';

const NAMES_H = `
#include "sstring.h"
#define WIDTH 3
#define GREETING "hi" " there"
extern STRING shared(8);
STRING remember(STRING more);
`;

const NAMES_C = `
#include "names.h"
STRING shared(8) = GREETING;
STRING remember(more) STRING more; {
  static STRING all(WIDTH * 2);
  return sstrcat(all, more);
}
`;

const MAIN_C = String.raw`
#include <stdio.h>
#include "cdebug.h"
#include "names.h"

static STRING empty(0), bare, bytes(6) = "a\0\\\101é";
struct pair { STRING key; };

static void show(STRING s) {
  int i;
  printf("%d/%d", sstrlen(s), sstrmax(s));
  for (i = 0; i < sstrlen(s); i++) printf(" %02x", *selemnt(s, i) & 255);
  printf("\n");
}

static void tokens(void) {
  STRING cc(40)  = "The name of the system is KeyKOS";
  STRING token(30);
  int len, i;
  char text[31];

  len = 1; i = 0;
  while (len > 0) {
    len = sstrtok(cc, i, " ", token);
    i = i+len+1;
    s2c(token, text);
    printf("<%s>", text);
  }
  printf("\n");
}

static void traces(void) {
  int traceval;
  KEY sysp = 11;
  KEY rcol = 12;
  extern KEY _sysp, _rcol;

  openTerminalKey(1, sysp);
  openRecordKey(rcol);
  traceval = dotrace(SYSPWRITE | RCOLWRITE);
  trace(sysp, rcol, "Trace = %d\n", traceval);
  notrace(SYSPWRITE);
  _rcol = 12; _sysp = 13;
  _trace("Trace = %d\n", traceval);
  printf("%d records, _traceon %d\n", countRecords(rcol), _traceon);
}

int main(void) {
  STRING name(20) = "KeyKOS";
  STRING s(20) = /* STRING not(1); */
    "new name", full(WIDTH) = "abc";
  STRING s1(20);
  struct pair pair;
  char text[21];

  s1 = sstrcat(s, name);
  s2c(s1, text);
  printf("%s %c %d\n", text, *selemnt(name, 2), (int)(srindex(name, 'K') - sindex(name, 'K')));
  pair.key = bare = full;
  show(empty), show(bytes), show(pair.key), show(shared);
  remember(full);
  show(remember(name));
  tokens();
  traces();
  return __LINE__;
}
`;

test("the manual's examples and every form of declaration run as written", async () => {
  const host = defaultHost();
  const sources = { 'main.c': MAIN_C, 'names.c': NAMES_C, 'names.h': NAMES_H };
  const options = { files: ['main.c', 'names.c'], sources, libraries: [abi], std: 'gnu89', checked: true, host };
  const { status, report, diagnostics } = await runC(options);

  expect([diagnostics, report]).toEqual(['', '']);
  expect(status).toBe(MAIN_C.split('\n').indexOf('  return __LINE__;') + 1);
  expect(host.stdout.text().split('\n')).toEqual([
    'new nameKeyKOS y 3',
    '0/0',
    '6/6 61 00 5c 41 c3 a9',
    '3/3 61 62 63',
    '8/8 68 69 20 74 68 65 72 65',
    '6/6 61 62 63 4b 65 79',
    '<The><name><of><the><system><is><KeyKOS><>',
    'Trace = 3',
    '2 records, _traceon 2',
    '',
  ]);
});

test('a declaration that cannot work is named, at its line', async () => {
  const text = '#include "sstring.h"\nSTRING a(2) = "abc";\nSTRING b = "abc";\nstruct s { STRING c(4); };\n';
  await expect(compileC({ files: ['bad.c'], sources: { 'bad.c': text }, libraries: [abi] })).rejects.toThrow(
    /bad.c:2:.*STRING a is too small[^]*bad.c:3:.*STRING b needs a size[^]*bad.c:4:.*STRING c is a member/,
  );
});
