import type { Support } from '../compile/support.js';
import { CompileError } from '../errors.js';
import { Bridge } from '../ir/bridge.js';
import { declaration, fromCallType, isSimple } from '../ir/signature.js';
import type { Libraries } from '../libraries.js';
import type { ObjectSymbol } from '../object/relocatable.js';
import { calleeKey, type CallType, keyOf, lowered } from '../wasm/call-type.js';
import { realTypes } from './callees.js';
import type { LibcFunction } from './libc-symbols.js';
import { mergeNamesakes, mergeTentativeDefinitions, replaceFunctions, separateFromLibc } from './names.js';
import { entryNames, type Part } from './select.js';

/** What LLVM's linker and the loader need, once the parts agree with each other. */
export interface Plan {
  /** LLVM's text of the bridges for calls of the wrong type, or no text. */
  readonly bridges: string;
  /** The key of each `CallType` that a WebAssembly type hides, by the function's name. */
  readonly hiddenTypes: ReadonlyMap<string, string>;
  /** The functions that neither the parts nor libc define, each with a part that uses it. */
  readonly outside: ReadonlyMap<string, string>;
}

/** The globals of the libraries that the parts include. */
export function libraryVariables(parts: readonly Part[]): string[] {
  return [...new Set(parts.flatMap(({ file }) => file.facts.variables))];
}

/** Changes the symbols of `parts`, so that they link as they would on x86. */
export async function planProgram(
  parts: readonly Part[],
  libc: ReadonlyMap<string, LibcFunction>,
  { support, libraries }: { support: Support; libraries: Libraries },
): Promise<Plan> {
  const entries = entryNames(parts);
  if (!parts.some(({ definitions }) => definitions.some(({ name, type }) => type && entries.includes(name)))) {
    throw new CompileError(`error: the program defines no ${entries.slice(1).join(' or ')} function\n`);
  }
  mergeTentativeDefinitions(parts);
  separateFromLibc(parts, [...entries, ...libraryVariables(parts)]);
  const replaced = [false, true].map((oldDialect) => new Set(support.replacedFunctions(oldDialect)));
  for (const part of parts) replaceFunctions(part, replaced[Number(part.file.facts.oldDialect)]);

  const real = await realTypes(parts, libc, libraries);
  const defined = new Set(parts.flatMap(({ definitions }) => definitions.map(({ name }) => name)));
  const outside = new Map<string, string>();
  for (const { references, file } of parts) {
    for (const { name, weak } of references) {
      if (real.has(name) && !weak && !defined.has(name) && !libc.has(name))
        outside.set(name, outside.get(name) ?? file.name);
    }
  }
  const hiddenTypes = new Map([...namedTypes(real, libc), ...parts.flatMap(nameStaticTypes)]);
  const bridges = new Map<string, string>();
  for (const part of parts) mergeNamesakes(part, bridgeCalls(part, real, bridges));
  return { bridges: [...bridges.values()].join('\n'), hiddenTypes, outside };
}

/** Adds a bridge for each function that `part` calls by the wrong type, and gives those that it calls rightly. */
function bridgeCalls(part: Part, real: ReadonlyMap<string, CallType>, bridges: Map<string, string>): Set<ObjectSymbol> {
  const called = part.object.called();
  for (const symbol of part.references.filter((reference) => called.has(reference))) {
    const [call, target] = [part.types.get(symbol), real.get(symbol.name)].map((type) => type && fromCallType(type));
    if (!call || !target || calleeKey(call) === calleeKey(target) || !isSimple(call) || !isSimple(target)) continue;
    const name = `${symbol.name}..bridge.${bridges.size}`;
    const bridge = new Bridge(call);
    bridge.forward(bridge.args, `@"${symbol.name}"`, target);
    bridges.set(symbol.name, declaration(`"${symbol.name}"`, target));
    bridges.set(name, bridge.define(`"${name}"`, false));
    part.object.redirectCalls(symbol, name);
    called.delete(symbol);
  }
  return called;
}

function isHidden(type: CallType): boolean {
  return keyOf(type) !== keyOf(lowered(type));
}

/** A checked program has a wrapper in place of many a function of libc. */
function namedTypes(real: ReadonlyMap<string, CallType>, libc: ReadonlyMap<string, LibcFunction>): [string, string][] {
  return [...real]
    .filter(([, type]) => isHidden(type))
    .flatMap(([name, type]) => {
      const names = [name, `__wrap_${name}`].flatMap((one) => libc.get(one)?.aliases ?? one);
      return names.map((alias): [string, string] => [alias, calleeKey(type)]);
    });
}

/** Static functions of several parts may share a name, so those that must be found again get one of their own. */
function nameStaticTypes({ types }: Part, index: number): [string, string][] {
  return [...types]
    .filter(([{ local }, type]) => local && isHidden(type))
    .map(([symbol, type]) => [(symbol.name += `..static.${index}`), calleeKey(type)]);
}
