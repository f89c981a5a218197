import { splitSymbol } from '../abi/headers.js';
import { OWN_SUFFIX } from '../conventions.js';
import { LIBC_VARIABLES } from '../libc-names.js';
import type { Unit } from './unit.js';

const ALLOCATOR = ['malloc', 'calloc', 'realloc', 'free', 'aligned_alloc', 'posix_memalign'];

/**
 * Gives what the program defines a name of its own, but for the `shared` names. A program may then have its own
 * `index`, `link` or `strcpy` of any type, and libc still has the real one.
 */
export function separateFromLibc(units: readonly Unit[], shared: readonly string[]): void {
  const functions = units.flatMap((unit) => [...unit.functions()].filter(([, fn]) => fn.defined && fn.external));
  const variables = units.flatMap((unit) => unit.variables());
  // An allocator of the program's serves libc too, as it would elsewhere, if libc can call it.
  const standardFree = functions.every(([name, { signature }]) => name !== 'free' || signature.result === 'void');
  const kept = new Set([...shared, ...LIBC_VARIABLES, ...(standardFree ? ALLOCATOR : [])]);
  const defined = [...functions.map(([name]) => name), ...variables].filter((name) => !name.startsWith('__'));
  const own = new Set(defined.map(plainName).filter((name) => !kept.has(name)));
  for (const unit of units) {
    const external = new Set([...unit.functions()].filter(([, fn]) => fn.external).map(([name]) => name));
    // Only a library's header puts a dot in the name of an external function.
    const original = (name: string): string => (external.has(name) && !/^llvm\./.test(name) ? plainName(name) : name);
    unit.rename((name) => (own.has(original(name)) ? original(name) + OWN_SUFFIX : name));
  }
}

function plainName(symbol: string): string {
  return splitSymbol(symbol).name;
}

/** Sends the calls of libc's `names` to our own versions. */
export function replaceFunctions(unit: Unit, names: readonly string[]): void {
  const functions = unit.functions();
  unit.rename((name) =>
    names.includes(name) && functions.get(name)?.defined === false ? `__undercroft_${name}` : name,
  );
}

/** Lets `int count;` stand in several files. WebAssembly has no common symbols, so all but a lone one become weak. */
export function mergeTentativeDefinitions(units: readonly Unit[]): void {
  const counts = new Map<string, number>();
  for (const name of units.flatMap((unit) => unit.variables())) counts.set(name, 1 + (counts.get(name) ?? 0));
  for (const unit of units) {
    unit.text = unit.text.replace(
      /^@(\S+) = common /gm,
      (_, name: string) => `@${name} = ${counts.get(name) === 1 ? '' : 'weak '}`,
    );
  }
}
