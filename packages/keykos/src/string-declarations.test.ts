import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandStringDeclarations as expand } from './string-declarations.js';

// What the expansions mean to a compiler is tested in examples/c/keykos-manual.plain.test.ts.
const stored = (source: string) =>
  Array.from(expand(source).matchAll(/char s\[(.*?)\]; \} _(\w+)/g), (m) => `${m[2]}(${m[1]})`);

test.each([
  ['STRING name(20) = "KeyKOS";', ['name(20)']],
  ['STRING a(1), *p, b, c(2) = "x,;", d[2] = { 0, 0 }, e(3);', ['a(1)', 'c(2)', 'e(3)']],
  ['int f(STRING p) { static STRING a(4); { const STRING b (5); } }', ['a(4)', 'b(5)']],
  ['struct s *f(void) { STRING a(4); }', ['a(4)']],
  ['STRING f(int), a(4);', ['a(4)']],
  ['STRING f(s) STRING s; { STRING a(4); }', ['a(4)']],
  [
    'STRING a(MAX), b(ROWS * COLS), c(2 * n), d(sizeof "ab");',
    ['a(MAX)', 'b(ROWS * COLS)', 'c(2 * n)', 'd(sizeof "ab")'],
  ],
  ['#define width 9\nSTRING a(width), b((other)), c(other) = "";', ['a(width)', 'b((other))', 'c(other)']],
  ['STRING a(1 /* ) */ << 4);', ['a(1 << 4)']],
  ['\xEF\xBB\xBFSTRING a(4);', ['a(4)']],
  ["#if 0\nit's off\n#endif\nSTRING a(4); char c = '\"'; STRING b(5);", ['a(4)', 'b(5)']],
])('%j gets storage', (source, expected) => {
  expect(stored(source)).toEqual(expected);
});

test.each([
  '/* STRING a(4); */ // STRING b(4); \\\n STRING c(4);',
  'char *s = "\\" STRING a(4);";',
  '#define DECLARE(x) \\\n  STRING x(4);',
  'STRING p, q = other, r = f(1, 2);',
  'MY_STRING a(4); STRINGS b(4);',
  'STRING f(); STRING g(void); STRING h(STRING s, int n); STRING i(Node *n); STRING j(NODE *); STRING k(size_t);',
  'typedef struct { int a; } NODE; STRING f(NODE);',
  'STRING f(N) int N; { return (STRING)N; }',
  'STRING *f(void) { return 0; } int a, b;',
  'typedef STRING Maker(SIZE);',
  'void f(STRING s, STRING (*g)(int));',
  'struct pair { STRING key, value; };',
  'STRING a(4',
  'STRING',
])('%j stays as it is', (source) => {
  expect(expand(source)).toBe(source);
});

test('storage goes before the specifiers, and an extern has none', () => {
  expect(expand('static STRING a(4);')).toMatch(/^static struct .*; static STRING a = \(STRING\)&_a;$/);
  expect(expand('extern STRING a(4), b(5);')).toBe('extern STRING a, b;');
});

test('every line keeps its number', () => {
  const lines = expand('STRING a(\r\n4) = // why\r\n "x\\\r\ny"\r\n "z",\r\n b(2);\r\nint last;').split('\r\n');
  expect(lines[0]).toContain('"xy" "z"');
  expect(lines.slice(5)).toEqual([' b = (STRING)&_b;', 'int last;']);
});

test('any jumble of C keeps its line count', () => {
  const piece = fc.constantFrom(
    ...'STRING |STRING a(4)|static |struct |b|(|)|{|}|,|;|=|"x"|"|\\|\n|/*|*/|//|#'.split('|'),
  );
  const keepsLines = (pieces: string[]) =>
    expand(pieces.join('')).split('\n').length === pieces.join('').split('\n').length;
  fc.assert(fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), keepsLines), { seed: 1, numRuns: 2000 });
});
