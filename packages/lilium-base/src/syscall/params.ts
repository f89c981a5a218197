import { OutOfMemory, type Ptr, type Scratch, type SyscallParam, utf8Length } from '@undercroft/platform-x86';
import type { Code } from '../process/code-space.js';
import type { ProcessState } from '../process/state.js';
import type { KSlice, KStr } from '../types/layouts.js';
import { Uuid } from '../types/uuid.js';

/**
 * How an argument is made from words. `word` (a pointer, handle or unsigned integer) and `int` take one. `KStr`,
 * `KSlice` and `u64` take two, the pointer or low half first. `Uuid` is passed by pointer. `function` takes a code
 * address and gives a function or `null`.
 */
export type ParamType = 'word' | 'int' | 'KStr' | 'KSlice' | 'u64' | 'Uuid' | 'function';

export const MOST_WORDS = 6;

/** The words that each type takes, by how a trace shows them. */
export const WORDS: Readonly<Record<ParamType, readonly SyscallParam[]>> = {
  word: ['hex'],
  int: ['int'],
  KStr: ['in', 'uint'],
  KSlice: ['ptr', 'uint'],
  u64: ['hex', 'hex'],
  Uuid: ['ptr'],
  function: ['ptr'],
};

export function wordsOf(params: readonly ParamType[]): SyscallParam[] {
  return params.flatMap((type) => {
    if (Object.hasOwn(WORDS, type)) return WORDS[type];
    throw new TypeError(`in params, '${type}' is none of ${Object.keys(WORDS).join(', ')}`);
  });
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
    at += type === 'KStr' || type === 'KSlice' || type === 'u64' ? 2 : 1;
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

/** An argument of a base function, once its type has been checked. */
export type Argument = number | KStr | KSlice | Code | null;

/** The words that C would pass for an argument. JavaScript text is copied to `scratch`. */
export function encodeArgument(state: ProcessState, scratch: Scratch, arg: Argument): number[] {
  if (typeof arg === 'number') return [arg >>> 0];
  if (typeof arg === 'string') return [copyIfRoom(scratch, arg), utf8Length(arg)];
  if (typeof arg === 'function' || arg === null) return [state.code.addressOf(arg)];
  return [('buf' in arg ? arg.buf : arg.ptr) >>> 0, arg.len >>> 0];
}

/** The copy is for interceptors alone, so a call must not fail for want of it. */
function copyIfRoom(scratch: Scratch, text: string): Ptr {
  try {
    return scratch.bytes(new TextEncoder().encode(text));
  } catch (error) {
    if (error instanceof OutOfMemory) return 0;
    throw error;
  }
}
