import { join } from 'node:path';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import imports from '../../../tools/lint/imports.js';
import layers from '../../../tools/lint/platform-layers.js';

/** What the project's own lint rules say of a file that held `code`. */
function lint(file: string, code: string): string[] {
  const rules = { 'imports/layers': ['error', layers], 'imports/no-circle': 'error' } as const;
  const config = { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser }, plugins: { imports }, rules };
  const messages = new Linter({ cwd: layers.root }).verify(code, config as never, join(layers.root, file));
  return messages.map(({ message }) => message);
}

test.each([
  ['heap/new.ts', "import type { Process } from '../syscalls/process.js';", 'only from lower layers'],
  ['heap/new.ts', "export * from '../kernels/kernels.js';", 'only from lower layers'],
  ['stdio/new.ts', "import { Process } from '../syscalls/process.js';", 'a plugin like any other'],
  ['new/index.ts', '', 'in no layer'],
  ['host/files.ts', "type Place = import('./paths.js').Place;", 'leads back here: paths.ts → files.ts'],
])('lint refuses %s with %s', (file, code, message) => {
  expect(lint(file, code)).toEqual([expect.stringContaining(message)]);
});

test('lint accepts an import from below', () => {
  expect(lint('syscalls/new.ts', "import { isType } from '../host/files.js';")).toEqual([]);
});
