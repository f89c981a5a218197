import { type CType, type FunctionType, parseDeclaration } from '../abi/declarations.js';
import { splitSymbol } from '../abi/headers.js';
import type { Symbols } from '../abi/symbols.js';
import { isRuntimeImport } from '../conventions.js';
import { LIBC_VARIADIC } from '../libc-names.js';
import type { Libraries } from '../libraries.js';
import { aggregateSize, type CallType, keyOf, lowered } from '../wasm/call-type.js';
import type { LibcFunction } from './libc-symbols.js';
import type { Part } from './select.js';

/** The functions of libc that take a one-word union by value. */
const TAKES_A_UNION = new Set(['sigqueue', 'pthread_sigqueue']);

/** The real type of each function that `parts` use, by its name. */
export async function realTypes(
  parts: readonly Part[],
  libc: ReadonlyMap<string, LibcFunction>,
  libraries: Libraries,
): Promise<Map<string, CallType>> {
  const real = new Map<string, CallType>();
  const definitions = parts.flatMap(({ definitions, types }) => definitions.map((symbol) => ({ symbol, types })));
  for (const { symbol, types } of definitions.sort((a, b) => Number(a.symbol.weak) - Number(b.symbol.weak))) {
    if (symbol.type && !real.has(symbol.name)) real.set(symbol.name, types.get(symbol) as CallType);
  }

  const uses = new Map<string, CallType[]>();
  for (const { references, types } of parts) {
    for (const symbol of references.filter(({ name, type }) => type && !real.has(name))) {
      if (!uses.has(symbol.name)) uses.set(symbol.name, []);
      uses.get(symbol.name)?.push(types.get(symbol) as CallType);
    }
  }
  for (const [name, calls] of uses) {
    const type = libc.get(name)?.type;
    if (type) real.set(name, typeInLibc(name, type, calls));
    else if (!isRuntimeImport(name)) real.set(name, await typeOfImport(name, calls, libraries));
  }
  return real;
}

/** libc's objects have only WebAssembly's types. A declaration tells the rest, and a list does for old code. */
function typeInLibc(name: string, type: CallType, calls: readonly CallType[]): CallType {
  const isListed = LIBC_VARIADIC.some((names) => names.includes(name));
  const isDeclared = calls.some((call) => call.rest && keyOf(lowered(call)) === keyOf(type));
  if (isListed || isDeclared) return { result: type.result, params: type.params.slice(0, -1), rest: [] };
  return TAKES_A_UNION.has(name) ? (calls.find((call) => keyOf(lowered(call)) === keyOf(type)) ?? type) : type;
}

/** JavaScript takes any arguments, so an import has those of its longest call. Its table says how it reads them. */
async function typeOfImport(name: string, calls: readonly CallType[], libraries: Libraries): Promise<CallType> {
  const library = await libraries.withFunction(name);
  const prototype = library?.functions.get(splitSymbol(name).name);
  const declared = prototype === undefined ? undefined : (parseDeclaration(prototype) as FunctionType);
  const result = calls.find((call) => call.result !== 'void')?.result ?? 'void';
  const longest = calls
    .map(({ params, rest = [] }) => [...params, ...rest])
    .reduce((a, b) => (b.length > a.length ? b : a));
  const params = longest.map((value, i) => {
    const isWord =
      aggregateSize(value) &&
      library &&
      declared?.params.length === longest.length &&
      !isStruct(declared.params[i], library);
    return isWord ? 'i32' : value;
  });
  if (!(declared?.variadic ?? calls[0].rest)) return { result, params };
  // A struct that is returned takes a hidden parameter.
  const fixed = calls.find(({ rest }) => rest)?.params.length ?? declared?.params.length ?? 0;
  return { result, params: Array.from({ length: fixed }, (_, i) => params[i] ?? 'i32'), rest: [] };
}

function isStruct(type: CType, library: Symbols): boolean {
  const definition = type.kind === 'named' ? library.types.get(type.name) : undefined;
  if (typeof definition !== 'string') return definition?.kind === 'struct';
  const target = definition.includes('{') ? type : parseDeclaration(definition);
  return JSON.stringify(target) === JSON.stringify(type) || isStruct(target, library);
}
