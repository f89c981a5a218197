import type { Str } from '@undercroft/platform-x86';

/** The library takes a NULL set or needle as an empty one. */
export function orEmpty(text: Str): Str {
  return text === 0 ? '' : text;
}

/**
 * Enough of JavaScript text to give its first `size` bytes, so that the rest need not be encoded. Each UTF-16 unit
 * gives at least a byte, and one more unit keeps the last pair of surrogates whole. A pointer stays as it is.
 */
export function leadingPart<Text extends Str>(text: Text, size: number): Text {
  return typeof text === 'string' ? (text.slice(0, size + 1) as Text) : text;
}
