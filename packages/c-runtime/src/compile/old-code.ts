import { type Reader, readSections } from '../wasm/binary.js';

const SUBSECTION = { segments: 5, symbols: 8 };
const SYMBOL = { data: 1, section: 3 };
const FLAG = { weak: 1, local: 2, undefined: 0x10, explicitName: 0x40 };

/**
 * Lets `int count;` stand in several files, as it could before C compilers dropped common symbols.
 * WebAssembly never had those, so each global without a value is made weak, in place.
 */
export function weakenTentativeDefinitions(object: Uint8Array): void {
  const linking = readSections(object).get('linking');
  if (!linking) return;
  linking.number();
  const subsections = new Map<number, Reader>();
  while (!linking.done) subsections.set(linking.byte(), linking.part());
  const [symbols, segments] = [subsections.get(SUBSECTION.symbols), subsections.get(SUBSECTION.segments)];
  if (!symbols || !segments) return;

  const segmentNames = segments.list(() => [segments.name(), segments.number(), segments.number()][0] as string);
  symbols.list(() => {
    const kind = symbols.byte();
    const flagsAt = symbols.at;
    const flags = symbols.number();
    const defined = !(flags & FLAG.undefined);
    if (kind !== SYMBOL.data) {
      symbols.number();
      if (kind !== SYMBOL.section && (defined || flags & FLAG.explicitName)) symbols.name();
      return;
    }
    symbols.name();
    if (!defined) return;
    const [segment] = [symbols.number(), symbols.number(), symbols.number()];
    if (segmentNames[segment].startsWith('.bss') && !(flags & FLAG.local)) object[flagsAt] |= FLAG.weak;
  });
}

/** One object file's idea of a function's WebAssembly signature. */
interface Signature {
  readonly params: string[];
  readonly result: string;
  readonly object: string;
}

/** A function that two object files disagree about. */
export interface Mismatch {
  readonly symbol: string;
  readonly signatures: readonly Signature[];
}

const MISMATCH = /^.*function signature mismatch: (\S+)\n((?:>>> defined as .*\n)+)\n?/gm;

/** The disagreements in the linker's messages. */
export function findMismatches(messages: string): Mismatch[] {
  return [...messages.matchAll(MISMATCH)].map(([, symbol, lines]) => ({
    symbol,
    signatures: [...lines.matchAll(/\((.*)\) -> (\w+) in (.*)/g)].map(([, params, result, object]) => ({
      params: params.match(/\w+/g) ?? [],
      result,
      object,
    })),
  }));
}

const C_TYPES: Readonly<Record<string, string>> = { i32: 'int', i64: 'long long', f32: 'float', f64: 'double' };

/**
 * C for a function `name` that is called as `caller` expects and calls `symbol` as it is defined.
 * Old code calls a `void` function that it never declared as if it gave an `int`. On a real machine that is harmless;
 * in WebAssembly it traps.
 */
export function bridge(name: string, symbol: string, caller: Signature, callee: Signature): string {
  const cType = (type: string): string => C_TYPES[type] ?? 'void';
  const params = caller.params.map((type, i) => `${cType(type)} a${i}`).join(', ') || 'void';
  const call = `${name}_target(${callee.params.map((_, i) => (i < caller.params.length ? `a${i}` : '0')).join(', ')})`;
  const body = caller.result === 'void' ? call : `return ${callee.result === 'void' ? `${call}, 0` : call}`;
  return [
    `${cType(callee.result)} ${name}_target(${callee.params.map(cType).join(', ') || 'void'}) __asm__("${symbol}");`,
    `${cType(caller.result)} ${name}(${params}) { ${body}; }`,
  ].join('\n');
}
