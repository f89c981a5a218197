import { OWN_SUFFIX } from '../conventions.js';
import { LIBC_VARIABLES } from '../libc-names.js';
import type { ObjectSymbol } from '../object/relocatable.js';
import { cName, type Part } from './select.js';

const ALLOCATOR = ['malloc', 'calloc', 'realloc', 'free', 'aligned_alloc', 'posix_memalign'];

/** Names for the implementation, which a program defines only to stand in for it. `--wrap` makes the exception. */
const RESERVED = /^__(?!wrap_)/;

/** Lets `int count;` stand in several files: an initialised one is kept, or else the largest. */
export function mergeTentativeDefinitions(parts: readonly Part[]): void {
  const all = parts.flatMap(({ definitions, tentativeSizes }) =>
    definitions.filter(({ weak }) => !weak).map((symbol) => ({ symbol, size: tentativeSizes.get(symbol) ?? Infinity })),
  );
  const kept = new Map<string, (typeof all)[number]>();
  for (const one of all) if (one.size > (kept.get(one.symbol.name)?.size ?? -1)) kept.set(one.symbol.name, one);
  for (const one of all) if (one.size < Infinity && kept.get(one.symbol.name) !== one) one.symbol.weak = true;
}

/**
 * Gives what the program defines a name of its own, but for the `shared` names. A program may then have its own
 * `index`, `link` or `strcpy` of any type, and libc still has the real one.
 */
export function separateFromLibc(parts: readonly Part[], shared: readonly string[]): void {
  const definitions = parts.flatMap((part) => part.definitions);
  // An allocator of the program's serves libc too, as it would elsewhere, if libc can call it.
  const standardFree = definitions.every(({ name, type }) => name !== 'free' || type?.result === 'void');
  const kept = new Set([...shared, ...LIBC_VARIABLES, ...(standardFree ? ALLOCATOR : [])]);
  const own = new Set(definitions.map(cName).filter((name) => !RESERVED.test(name) && !kept.has(name)));
  for (const { definitions, references, implied } of parts) {
    for (const symbol of [...definitions, ...references]) {
      if (own.has(cName(symbol)) && !implied.has(symbol)) symbol.name = cName(symbol) + OWN_SUFFIX;
    }
  }
}

/** Sends the calls of libc's `names` to our own versions. */
export function replaceFunctions({ references }: Part, names: ReadonlySet<string>): void {
  for (const symbol of references)
    if (symbol.type && names.has(symbol.name)) symbol.name = `__undercroft_${symbol.name}`;
}

/** An object may have a name only once. Of those that now share one, a function that is `called` has the right type. */
export function mergeNamesakes({ object, definitions, references }: Part, called: ReadonlySet<ObjectSymbol>): void {
  const first = new Map(definitions.map((symbol) => [symbol.name, symbol]));
  for (const symbol of [...references].sort((a, b) => Number(called.has(b)) - Number(called.has(a)))) {
    const namesake = first.get(symbol.name);
    if (namesake) object.merge(symbol, namesake);
    else first.set(symbol.name, symbol);
  }
}
