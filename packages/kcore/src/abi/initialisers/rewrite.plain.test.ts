import { expect, test } from 'vitest';
import { rewriteInitialisers } from './rewrite.js';

const plain = (marked) => marked.replace(/[«»]/g, '');
const wrapped = (marked) => marked.replaceAll('«', 'Kinternal_kmptr((').replaceAll('»', '))');

// What should be wrapped is marked «so».
test.each([
  'kstr s = { 0, «src» };',
  'const struct kstr s={f(a, b),«"x,}"»,};',
  'kstr chain[2] = {\n  Kstr("{ 0, a }"), { 0, /* a, b */ «argv[1]» // c\n  }, { 1, «p» },\n};',
  'kstr a, b = f(c, d), e[] = { { 0, «p» } }, g = { 0, «q» }; int h[] = { 0, i };',
  'return (const struct kstr) { 0, «a» };',
  'f((kstr){ 0, «a» }, (kstr[]){ { 0, «b» } });',
  'kstr s = { 0, «g((kstr){ 0, «a» }).ptr» };',
  'kstr s = { 3, { kmkind_none, p } }, t;',
  'kstr s = { 3, kmkind_none, p, 0 }; kstr t = { 0, 0 }; kstr u = { 0 };',
  'kstr s = { .size = 3, .ptr = «p» }; kstr t = { 3, .text = p };',
  'kstr chain[] = { a, b };',
  'ksraw s = { 0, src }; my_kstr t = { 0, src };',
  '/* kstr s = { 0, a }; */ puts("kstr s = { 0, a };");',
  'void f(kstr) { a(), b(); }',
  'kstr s = { 0, unclosed',
  'kstr const a = { 0, «"ab"» }; static kstr volatile KA(unused) b KAunused = { .size = 1, «p» };',
  'kstr b[2][1] = { { { 0, «a» } }, [1] = { { 0, «b» } }, [0][0] = { 0, «c» } };',
  'struct n { int id; kstr name; ksraw raw; }; void f(void) { struct n c = { 7, { 0, «a» }, { 0, b } }; }',
  'typedef kstr str; typedef str pair[2]; pair p = { { 0, «a» } }; str *q[] = { 0, b }; g((str){ 0, «c» });',
  'typedef struct n n; struct n { unsigned long i, *j; void (*f)(int); int k : 3; kstr s; }; n a = { 1, 0, 0, 1, { 0, «p» } };',
  'struct { int v[2]; struct { kstr s; } in; } a[] = { { { 0, i }, { { 0, «p» } } }, { .in.s = { 0, «q» } } };',
  'struct a { union { kstr s; int i[2]; }; kstr t; } x = { .s = { 0, «p» }, .i = { 0, j }, .t = { 0, «q» } };',
  'kvar v = { { 0, «a» }, { 0, «b» }, c };',
  'int f(void) { return 0; } kstr a = { 0, «p» }; void g(void) { for (kstr b = { 0, «q» };;) {} }',
  '#define S(x) { 0, «x» }\n#define R(x) { 0, x }\n#define T(x) (kstr){ 0, «x» }\nkstr a[] = { S(p) }; ksraw r = R(p);',
  'kstr a[] = {\n#if X\n{ 0, «p» },\n#endif\n{ 0, «q» } }; kstr b = { 0,\n#if X\np\n#endif\n};',
  'kstr s = { .kind = k, p }; kstr t = { .ptr = k, p };',
  // Where a member's place is in doubt, nothing is touched.
  'struct a { int v[2]; ksraw r; kstr s; } x = { 1, 2, { 0, p } };',
  'struct a { HEAD kstr s; } x = { { 0, p } }; struct b { HEAD; kstr s; } y = { 1, { 0, p } };',
  'struct a {\n#if X\nint i;\n#endif\nkstr s; ksraw r; } x = { s, { 0, p } };',
  'struct a { int : 3; kstr s; ksraw r; } x = { s, { 0, p } };',
  'typedef a b; typedef b a; a x = { 0, kstr };',
])('%s', (marked) => {
  expect(rewriteInitialisers(plain(marked))).toBe(wrapped(marked));
  expect(rewriteInitialisers(wrapped(marked))).toBe(wrapped(marked));
});

test("types come from the program's headers too, and a file's own win", () => {
  const headers = ['typedef struct { kstr name; } user; struct row { kstr key; };'];
  const marked = 'struct row { ksraw key; }; user u = { { 0, «a» } }; struct row r = { { 0, b } };';
  expect(rewriteInitialisers(plain(marked), headers)).toBe(wrapped(marked));
});

test('a set is wrapped only where it may have no version', () => {
  const whole = 'kcli_set a = { "a", "1", v, c }, b = { "b", NULL, v, c }, c = { .name = "c" };';
  expect(rewriteInitialisers(whole)).toBe(whole);
  expect(rewriteInitialisers('kcli_set a = { "a", e.argc,\n e.argv, "d", };')).toBe(
    'kcli_set a = { Kinternal_set("a", e.argc,\n e.argv, "d"), };',
  );
});
