// What the compiler and the linker add to a C name. It starts with two dots: one would mean a static variable.
import { type CallType, keyOf, parseKey } from '../wasm/call-type.js';

const CALL = '..call.';

/**
 * The symbol for calls of `name` that its declaration does not describe: variadic ones, and those with no prototype.
 * `variant` tells apart calls that LLVM must declare apart, though they have one `CallType`.
 */
export function callSymbol(name: string, call: CallType, variant: string): string {
  return `${name}${CALL}${keyOf(call)}..${variant}`;
}

/** The function that a symbol means, and the type of the calls if `callSymbol` made it. */
export function parseCallSymbol(symbol: string): { name: string; call?: CallType } {
  const [name, suffix] = symbol.split(CALL) as [string, string?];
  return { name, call: suffix === undefined ? undefined : parseKey(suffix.split('..')[0]) };
}

/** `text` with each symbol as the programmer wrote it. */
export function withPlainSymbols(text: string): string {
  return text.replace(/(?<=\w)\.\.(own\b|call\.[\w.]+)/g, '');
}
