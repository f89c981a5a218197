import { keyOf, lowered } from '../wasm/call-type.js';
import { isSimple, toCallType } from './signature.js';
import type { Unit } from './unit.js';

/** Keeps the optimiser from taking the unit's own `strlen` or `abs` for libc's. */
export function markOwnFunctions(unit: Unit): void {
  unit.text = unit.text.replace(/^(define (?!internal |available_externally ).*?) (#\d+ )/gm, '$1 nobuiltin $2');
}

/** A library's inline `memcpy` may accept NULL, but clang gives its parameters the promises of C's own. */
export function keepNullChecks(unit: Unit): void {
  unit.text = unit.text.replace(/^define internal .*\.inline"?\(.*/gm, (head) => head.replaceAll(' nonnull', ''));
}

/**
 * Turns each `int count;` into a plain definition, since WebAssembly has no common symbols, and gives their sizes by
 * name. When several objects have one, the linker chooses.
 */
export function takeTentativeDefinitions(unit: Unit): Record<string, number> {
  const sizes: [string, number][] = [];
  unit.text = unit.text.replace(
    /^@(\S+) = common (.*?\bglobal )(.*)/gm,
    (_, name: string, head: string, type: string) => {
      sizes.push([unquoted(name), unit.layouts.sizeOf(type)]);
      return `@${name} = ${head}${type}`;
    },
  );
  return Object.fromEntries(sizes);
}

/** The key of each function whose WebAssembly type does not tell how it is called, by name. */
export function hiddenCallTypes(unit: Unit): Record<string, string> {
  const known = [...unit.functions].filter(([, { prototyped, signature }]) => prototyped && isSimple(signature));
  const types = known.map(([name, { signature }]) => [name, toCallType(signature)] as const);
  const hidden = types.filter(([, type]) => keyOf(type) !== keyOf(lowered(type)));
  return Object.fromEntries(hidden.map(([name, type]) => [name, keyOf(type)]));
}

function unquoted(name: string): string {
  const bytes = name
    .replace(/^"|"$/g, '')
    .replace(/\\(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(bytes, 'latin1').toString();
}
