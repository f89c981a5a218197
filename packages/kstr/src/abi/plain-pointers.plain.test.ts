import { expect, test } from 'vitest';
import { widenPlainPointers } from './plain-pointers.js';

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
  'kstr s = { .size = 3, .ptr = p }; kstr t = { 3, .text = p };',
  'kstr chain[] = { a, b };',
  'ksraw s = { 0, src }; my_kstr t = { 0, src };',
  '/* kstr s = { 0, a }; */ puts("kstr s = { 0, a };");',
  'void f(kstr) { a(), b(); }',
  'kstr s = { 0, unclosed',
])('%s', (marked) => {
  const expected = marked.replaceAll('«', 'Kinternal_kmptr((').replaceAll('»', '))');
  expect(widenPlainPointers(marked.replace(/[«»]/g, ''))).toBe(expected);
});
