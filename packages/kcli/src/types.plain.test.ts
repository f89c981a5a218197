import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SOURCE = `
import * as k from './index.js';
const result = k.kcli_parse({
  opts: [
    k.Kcli_opt('flag', 'f', 'flag'),
    k.Kcli_opt('count', null, 'accumulate'),
    k.Kcli_opt('text', null, 'string'),
    k.Kcli_opt('disabled', null, 'none'),
    { name: 'int', kind: k.kcli_opt_int | 16, default: 1 },
    { name: 'colour', kind: k.kcli_opt_enum, table: { red: 1, green: 2 } },
    { id: 'I', kind: k.kcli_opt_string, repeat: true },
  ],
  params: [k.Kcli_param('user', 'string', 'required'), k.Kcli_param('age', 'dec', 'optional')],
});
export const values = result.ok ? result.values : null!;
`;

test('the types of the values are inferred from the set', () => {
  const path = fileURLToPath(new URL('inferred.ts', import.meta.url));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [] };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? SOURCE : readFile(name));
  const program = ts.createProgram([path], options, host);
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(path)!;
  const [values] = checker.getExportsOfModule(checker.getSymbolAtLocation(file)!);
  const fields = checker.getTypeOfSymbol(values).getProperties();

  expect(program.getSemanticDiagnostics(file)).toEqual([]);
  expect(
    Object.fromEntries(fields.map((field) => [field.name, checker.typeToString(checker.getTypeOfSymbol(field))])),
  ).toEqual({
    flag: 'kcli_flag',
    count: 'number',
    text: 'string | undefined',
    int: 'number',
    colour: '1 | 2 | undefined',
    I: 'string[]',
    user: 'string',
    age: 'number | undefined',
  });
});
