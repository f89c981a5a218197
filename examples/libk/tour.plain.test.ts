import { readFileSync } from 'node:fs';
import { compileC, loadProgram, runC } from '@undercroft/c-runtime';
import { abi as kcli } from '@undercroft/kcli/abi';
import { abi as kstr } from '@undercroft/kstr/abi';
import { defaultHost } from '@undercroft/platform-x86';
import { expect, test } from 'vitest';

const file = `${import.meta.dirname}/tour.c`;
const options = { files: [file], libraries: [kstr], checked: true };
const { wasm, diagnostics } = await compileC(options);
const program = await loadProgram(wasm, options);

function run(part: string) {
  const host = defaultHost({ args: ['tour', part], env: { HOME: '/home/ada' } });
  const { status, report } = program.run({ host, maxBytes: 2 ** 26 });
  return { status, report, out: host.stdout.text() };
}

test('the headers and macros compile without a warning', () => {
  expect(diagnostics).toBe('');
});

test.each([
  [
    'core',
    0,
    '1 42 lin/x86/32\nkmem: kmcond_no_room: out of memory\nHOME is /home/ada\n-1 9\nkiocond_partial\nping\ntour ends\n',
  ],
  ['memory', 0, '1 1 1\ndestroying fixed\nunnecessary ok bad_address cycle ok bad_address ok ok ok ok no_room ok '],
  [
    'strings',
    0,
    '9 0\n11 <a href="/index.html">Home</a>\nabcabcabcabcabc 3\n1 kscond_overflow\na+b++c-9223372036854775807\n',
  ],
  ['stop', 75, 'stopping\n'],
  ['exit', 3, ''],
])('%s', (part, status, out) => {
  expect(run(part)).toEqual({ status, report: '', out });
});

test.each([
  ['pool-overflow', 'overflow', 'kmpoola'],
  ['linear-after-release', 'use-after-free', 'kmlinf'],
  ['orphan', 'use-after-free', 'kmfree'],
])('checked mode finds the bug in %s', (part, kind, call) => {
  const line = readFileSync(file, 'utf8').split(`/* ${part} */`)[0].split('\n').length;
  const { status, report } = run(part);
  expect(status).not.toBe(0);
  expect(report).toMatch(new RegExp(`${kind}.*tour\\.c:${line}\\b.*${call}`, 's'));
});

test('KFclean leaves out the macros, and keeps the keywords', async () => {
  const macros = ['KA', 'KApure', 'KAformat', 'Kmsz', 'Kstr', 'kstr', 'Kcli_opt', 'Kcli_param'];
  const source = `
    #define KFclean
    #include <k/cli.h>
    #include <k/str.h>
    #if ${macros.map((name) => `defined ${name}`).join(' || ')}
    #error a macro is left
    #endif
    stat entry(kenv e) { kstr s = { 0, "four" }; bool b = yes; return e.env != null && b ? kslen(s) : no; }`;
  const result = await runC({ files: ['a.c'], sources: { 'a.c': source }, libraries: [kcli, kstr], std: 'gnu89' });
  expect([result.diagnostics, result.status]).toEqual(['', 4]);
});

test('KA(noreturn) counts before C11 too, where libc has a macro for _Noreturn', async () => {
  const source = `
    #include <stdlib.h>
    #include <k/core.h>
    KA(noreturn) static void die(void) { kstop(3); }
    stat entry(kenv e) { if (e.argc > 9) return 0; die(); }`;
  const strict = { std: 'c99', warningOptions: ['all', 'error'] };
  const result = await runC({ files: ['a.c'], sources: { 'a.c': source }, libraries: [kstr], ...strict });
  expect([result.diagnostics, result.status]).toEqual(['', 3]);
});

test("{ size, pointer } works in a struct from the program's own header, with k/core.h alone", async () => {
  const sources = {
    'user.h': '#include <k/core.h>\ntypedef struct { int id; kstr name; } user;',
    'a.c': '#include "user.h"\nstat entry(kenv e) { user u = { 1, { 0, "A" } }; return *(char *)u.name.ptr.ref; }',
  };
  const result = await runC({ files: ['a.c'], sources, libraries: [kstr] });
  expect([result.diagnostics, result.status]).toEqual(['', 65]);
});
