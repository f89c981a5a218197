import type { AbiTable, Declaration } from '@undercroft/platform-x86/abi';
import { classify, declaredName } from './declarations.js';

/** The symbol of a library's function. The plugin's name keeps it apart from libc's, and says what to load. */
function symbolOf(table: AbiTable, name: string): string {
  return `${table.plugin.name}.${name}`;
}

/** The plugin and function that a symbol names. A plain C name has no plugin. */
export function splitSymbol(symbol: string): { library: string | undefined; name: string } {
  const dot = symbol.lastIndexOf('.');
  return { library: dot < 0 ? undefined : symbol.slice(0, dot), name: symbol.slice(dot + 1) };
}

/** The text of each of a table's headers, by name. */
export function generateHeaders(table: AbiTable): Record<string, string> {
  const headers = Object.entries(table.headers).map(([name, declarations]) => {
    const guard = `UNDERCROFT_${name.toUpperCase().replace(/\W/g, '_')}`;
    const lines = declarations.map((declaration) => render(declaration, table));
    return [name, [`#ifndef ${guard}`, `#define ${guard}`, ...builtInTypes(lines), ...lines, '#endif', ''].join('\n')];
  });
  return Object.fromEntries(headers) as Record<string, string>;
}

const STDINT_NAME = /\b(u?int\w+_t|U?INT\w+_(C|MIN|MAX)|SIZE_MAX)\b/;

/** Old code defines `uint32_t` for itself, so a header that needs no `stdint.h` can be compiled without it. */
function builtInTypes(lines: readonly string[]): string[] {
  const stdint = '#include <stdint.h>';
  const isNeeded = lines.some((line) => STDINT_NAME.test(line));
  return ['#include <stddef.h>', ...(isNeeded ? [stdint] : ['#ifndef UNDERCROFT_LEAN_HEADERS', stdint, '#endif'])];
}

function render(declaration: Declaration, table: AbiTable): string {
  if (typeof declaration === 'string') return renderLine(declaration, table);
  switch (declaration.kind) {
    case 'constants':
      return Object.entries(declaration.values)
        .map(([name, value]) => `#undef ${name}\n#define ${name} ${literal(value)}`)
        .join('\n');
    case 'enum': {
      const members = Object.entries(declaration.values).map(([name, value]) => `  ${name} = ${literal(value)}`);
      return `typedef enum ${declaration.name} {\n${members.join(',\n')}\n} ${declaration.name};`;
    }
    case 'struct': {
      const { name, layout, members } = declaration;
      return `typedef ${layout.kind} ${name} ${name};\n${layout.kind} ${name} { ${members.replace(/[;\s]*$/, ';')} };`;
    }
    case 'variable':
      return `extern ${declaration.declaration};`;
  }
}

function renderLine(line: string, table: AbiTable): string {
  const kind = classify(line);
  if (kind !== 'function') return kind === 'typedef' ? `${line};` : line;
  // libc may have a macro and a function of the same name. The label wins, whichever is declared first.
  const name = declaredName(line);
  return `#undef ${name}\n${line} __asm__(${literal(symbolOf(table, name))});`;
}

function literal(value: number | bigint | string): string {
  if (typeof value === 'string') return stringLiteral(value);
  const unsigned = typeof value === 'bigint' ? value >= 2n ** 63n : value >= 2 ** 31 && value < 2 ** 32;
  const text = `${value}${unsigned ? 'U' : ''}${typeof value === 'bigint' ? 'LL' : ''}`;
  if (value === -(2 ** 31)) return '(-2147483647 - 1)';
  return value < 0 ? `(${text})` : text;
}

function stringLiteral(text: string): string {
  // `?` could start a trigraph.
  const escape = (char: string): string => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${text.replace(/[^ -~\x80-\uffff]|["\\?]/g, escape)}"`;
}
