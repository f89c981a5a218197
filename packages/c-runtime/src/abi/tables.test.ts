import { abi as cportlib } from '@undercroft/cportlib/abi';
import { abi as csc } from '@undercroft/csc/abi';
import { abi as kcli } from '@undercroft/kcli/abi';
import { abi as kcore } from '@undercroft/kcore/abi';
import { abi as keykos } from '@undercroft/keykos/abi';
import { abi as kmem } from '@undercroft/kmem/abi';
import { abi as kstr } from '@undercroft/kstr/abi';
import { abi as lilium } from '@undercroft/lilium-base/abi';
import { createPlatform, defaultHost } from '@undercroft/platform-x86';
import { describe, expect, test } from 'vitest';
import { compileC, loadProgram } from '../index.js';
import { Guest } from '../run/guest.js';
import { readFunctionTypes, readImports } from '../wasm/binary.js';
import { Codecs, Exchange } from './codecs.js';
import { parseDeclaration } from './declarations.js';
import { Symbols } from './symbols.js';

const libraries = [cportlib, csc, keykos, kcore, kmem, kstr, kcli, lilium];

const structsOf = (table) =>
  Object.values(table.headers)
    .flat()
    .filter(({ kind }) => kind === 'struct');

/** Each fact about the table's structs, as a C expression and the value that its layout has. */
const factsOf = (table) =>
  structsOf(table).flatMap(({ name, layout }) => [
    [`sizeof(${name})`, layout.size],
    [`_Alignof(${name})`, layout.align],
    ...Object.entries(layout.offsets).map(([field, offset]) => [`offsetof(${name}, ${field})`, offset]),
  ]);

/** C that takes the address of each function and variable, and prints each fact as clang sees it. */
function probe(table) {
  const { functions, variables } = new Symbols(table);
  return [
    ...Object.keys(table.headers).map((header) => `#include <${header}>`),
    'int printf(const char *, ...);',
    `static void *volatile everything[] = {${[...functions.keys(), ...variables.keys()].map((name) => `&${name}`)}};`,
    `void probe_${table.plugin.name}(void) {`,
    '  (void)everything[0];',
    ...factsOf(table).map(([fact]) => `  printf("${table.plugin.name} ${fact} %d\\n", (int)${fact});`),
    '}',
  ].join('\n');
}

const probes = libraries.map(({ plugin }) => `probe_${plugin.name}`);
const sources = {
  ...Object.fromEntries(libraries.map((table) => [`${table.plugin.name}.c`, probe(table)])),
  'main.c': `void ${probes.map((name) => `${name}(void)`)};\nint main(void) { ${probes.map((name) => `${name}()`)}; }`,
};
const { wasm, diagnostics } = await compileC({ files: Object.keys(sources), sources, libraries });
const host = defaultHost();
// Every import is bound before the program starts, and one that cannot be throws.
const result = (await loadProgram(wasm, { libraries })).run({ host });

test('every function and variable of every table links, with no warning', () => {
  expect([diagnostics, result.status, result.report]).toEqual(['', 0, '']);
});

describe.each(libraries.map((table) => [table.plugin.name, table]))('%s', (plugin, table) => {
  test("its structs have clang's sizes, alignments and offsets", () => {
    const printed = host.stdout.text().split('\n');
    expect(printed.filter((line) => line.startsWith(`${plugin} `))).toEqual(
      factsOf(table).map(([fact, value]) => `${plugin} ${fact} ${value}`),
    );
  });

  test('each function is decoded from as many values as clang passes', () => {
    const symbols = new Symbols(table);
    const codecs = new Codecs(symbols, new Exchange(new Guest(createPlatform())));
    const types = readFunctionTypes(wasm);
    const imports = readImports(wasm).filter(({ kind }) => kind === 'function');
    const passed = imports.flatMap(({ name }, i) =>
      name.startsWith(`${plugin}.`) ? [[name, types[i].length - 1]] : [],
    );
    const decoded = [...symbols.functions].map(([name, prototype]) => {
      const { params, variadic, result } = parseDeclaration(prototype);
      return [`${plugin}.${name}`, params.length + Number(variadic) + (codecs.of(result).layout ? 1 : 0)];
    });
    expect(decoded).not.toEqual([]);
    expect(Object.fromEntries(passed)).toEqual(Object.fromEntries(decoded));
  });
});
