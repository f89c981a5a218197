import type { ProcessState } from '../process/state.js';
import { Uuid } from '../types/uuid.js';

/**
 * How an argument is made from words. `word` (a pointer, handle or unsigned integer) and `int` take one. `KStr`,
 * `KSlice` and `u64` take two, the pointer or low half first. `Uuid` is passed by pointer. `function` takes a code
 * address and gives a function or `null`.
 */
export type ParamType = 'word' | 'int' | 'KStr' | 'KSlice' | 'u64' | 'Uuid' | 'function';

export const MOST_WORDS = 6;

const WIDTHS: Readonly<Record<ParamType, number>> = {
  word: 1,
  int: 1,
  KStr: 2,
  KSlice: 2,
  u64: 2,
  Uuid: 1,
  function: 1,
};

export function wordsOf(params: readonly ParamType[]): number {
  const unknown = params.find((type) => !Object.hasOwn(WIDTHS, type));
  if (unknown !== undefined) throw new TypeError(`'${unknown}' is none of ${Object.keys(WIDTHS).join(', ')}`);
  return params.reduce((sum, type) => sum + WIDTHS[type], 0);
}

/** The arguments in unsigned `words`; `undefined` if one points to nothing. */
export function decodeArguments(
  state: ProcessState,
  params: readonly ParamType[],
  words: readonly number[],
): unknown[] | undefined {
  const args = [];
  let at = 0;
  for (const type of params) {
    const arg = decode(state, type, words[at] ?? 0, words[at + 1] ?? 0);
    if (arg === undefined) return undefined;
    args.push(arg);
    at += WIDTHS[type];
  }
  return args;
}

function decode(state: ProcessState, type: ParamType, first: number, second: number): unknown {
  switch (type) {
    case 'word':
      return first;
    case 'int':
      return first | 0;
    case 'KStr':
      return { buf: first, len: second };
    case 'KSlice':
      return { ptr: first, len: second };
    case 'u64':
      return (BigInt(second) << 32n) | BigInt(first);
    case 'Uuid':
      return state.user.isAccessible(first, Uuid.size) ? Uuid.read(state.platform.memory, first) : undefined;
    case 'function':
      return first === 0 ? null : state.code.at(first);
  }
}
