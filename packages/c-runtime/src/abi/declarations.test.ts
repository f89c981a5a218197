import { expect, test } from 'vitest';
import { declaredName, parseDeclaration } from './declarations.js';

function english(type) {
  if (type.kind === 'named') return type.name;
  if (type.kind !== 'function') return `${type.kind} of ${english(type.to)}`;
  return `(${[...type.params.map(english), ...(type.variadic ? ['...'] : [])].join(', ')}) to ${english(type.result)}`;
}

test.each([
  ['unsigned long f(void)', '() to unsigned long'],
  ['const char *const *f(struct node *, ...)', '(pointer of node, ...) to pointer of pointer of char'],
  ['void (*f(int, void (*)(int)))(int)', '(int, pointer of (int) to void) to pointer of (int) to void'],
  ['typedef int (*const f)(char *argv[2])', 'pointer of (array of pointer of char) to int'],
  ['__attribute__((format(printf, 1, 2))) _Noreturn void f(sz n)', '(sz) to void'],
  ['char *f[SIZE]', 'array of pointer of char'],
])('%s', (declaration, meaning) => {
  expect([declaredName(declaration), english(parseDeclaration(declaration))]).toEqual(['f', meaning]);
});

test('a broken declaration is named', () => {
  expect(() => parseDeclaration('int f(int a')).toThrow(
    "expected ',' but found the end in the declaration 'int f(int a'",
  );
});
