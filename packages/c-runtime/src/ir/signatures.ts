import { parseDeclaration } from '../abi/declarations.js';
import { splitSymbol } from '../abi/headers.js';
import { LIBC_VARIADIC } from '../libc-names.js';
import type { Libraries } from '../libraries.js';
import { fromWasmTypes } from './bridges.js';
import type { Signature, Unit } from './unit.js';

const MISMATCH = /^.*function signature mismatch: (\S+)\n((?:>>> defined as .*\n)+)\n?/gm;

/** The real type of each function that the units call, as far as the units and the libraries' tables tell. */
export async function knownSignatures(units: readonly Unit[], libraries: Libraries): Promise<Map<string, Signature>> {
  const known = new Map<string, Signature>();
  const functions = units.flatMap((unit) => [...unit.functions()]);
  for (const [name, { signature, defined, external }] of functions) if (defined && external) known.set(name, signature);

  const unprototyped = new Set(units.flatMap((unit) => unit.unprototyped()));
  const calls = units.flatMap((unit) => unit.calls());
  for (const name of new Set(functions.filter(([, { defined }]) => !defined).map(([name]) => name))) {
    const fixed = LIBC_VARIADIC.findIndex((names) => names.includes(name)) + 1;
    if (known.has(name) || (fixed === 0 && !unprototyped.has(name))) continue;
    const signatures = calls.filter(({ callee }) => callee === `@${name}`).map(({ signature }) => signature);
    if (signatures.length === 0) continue;
    const result = signatures.find((signature) => signature.result !== 'void')?.result ?? 'void';
    const { params } = signatures.reduce((a, b) => (b.params.length > a.params.length ? b : a));
    const count = fixed || (await fixedParams(name, libraries));
    known.set(name, { result, params: params.slice(0, count), variadic: count !== undefined });
  }
  return known;
}

async function fixedParams(symbol: string, libraries: Libraries): Promise<number | undefined> {
  const prototype = (await libraries.withFunction(symbol))?.functions.get(splitSymbol(symbol).name);
  const type = prototype === undefined ? undefined : parseDeclaration(prototype);
  return type?.kind === 'function' && type.variadic ? type.params.length : undefined;
}

/** The real types of the functions that the linker complains of. `objects` names the program's own object files. */
export function signaturesFromLinker(messages: string, objects: readonly string[]): Map<string, Signature> {
  const signatures = new Map<string, Signature>();
  for (const [, symbol, lines] of messages.matchAll(MISMATCH)) {
    const versions = [...lines.matchAll(/\((.*)\) -> (\w+) in (.*)/g)];
    const [, params, result] = versions.find(([, , , object]) => !objects.includes(object)) ?? versions[0];
    signatures.set(symbol, fromWasmTypes(result, params.match(/\w+/g) ?? []));
  }
  return signatures;
}

/** The linker's messages without the complaints that bridges answer. */
export function withoutMismatches(messages: string): string {
  return messages.replace(MISMATCH, '');
}
