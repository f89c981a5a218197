import {
  INVALID_MEMORY,
  KERNEL_FUNCTION_WOULD_BLOCK,
  type SysResult,
  type SysResult2,
  UNSUPPORTED_KERNEL_FUNCTION,
} from '../error/codes.js';
import { failure } from '../error/results.js';
import type { Code } from '../process/code-space.js';
import type { ProcessState } from '../process/state.js';
import { toWord } from '../support/arguments.js';
import type { KSliceMut } from '../types/layouts.js';
import { SystemFunction } from './layouts.js';
import { SYSTEM_FUNCTIONS } from './numbers.js';
import { decodeArguments, MOST_WORDS } from './params.js';
import type { Subsystems } from './subsystems.js';

/** `base::syscall`. */
export interface DispatchCalls {
  /** Calls a function by its number, with at most six argument words. Words that are left out are 0. */
  syscall(number: number, ...words: number[]): SysResult2;
  /** Runs an array of `SystemFunction` in order. An entry's error goes into that entry, and does not fail the batch. */
  DispatchSystemCalls(batch: KSliceMut): SysResult;
}

export function dispatchCalls(state: ProcessState, subsystems: Subsystems): DispatchCalls {
  const { user } = state;
  const { memory } = state.platform;

  function call(number: number, words: readonly number[], inBatch: boolean): SysResult2 {
    state.checkCaller();
    const definition = subsystems.functionAt(number);
    const isNested = inBatch && number === SYSTEM_FUNCTIONS.DispatchSystemCalls;
    if (!definition || isNested) return failure(UNSUPPORTED_KERNEL_FUNCTION);
    const args = decodeArguments(state, definition.params, words) as never[] | undefined;
    if (!args) return failure(INVALID_MEMORY);
    if (inBatch && definition.mayBlock?.(...args)) return failure(KERNEL_FUNCTION_WOULD_BLOCK);
    const result = definition.run(...args);
    const status = typeof result === 'number' ? result : result?.status;
    if ((status | 0) !== status) {
      throw new TypeError(`system function 0x${number.toString(16)} gave the status ${status}, which is no SysResult`);
    }
    if (typeof result === 'number' || status < 0) return { status, value: 0 };
    const { value } = result;
    return { status, value: typeof value === 'number' ? value >>> 0 : state.code.addressOf(value as Code | null) };
  }

  return {
    syscall(number, ...words) {
      if (words.length > MOST_WORDS) {
        throw new RangeError(`a system function takes at most ${MOST_WORDS} words, not ${words.length}`);
      }
      const unsigned = words.map((word) => toWord(word, 'an argument word'));
      return call(number, unsigned, false);
    },
    DispatchSystemCalls(batch) {
      state.checkCaller();
      if (user.checkSlice(batch, SystemFunction) < 0) return INVALID_MEMORY;
      for (let i = 0; i < batch.len; i++) {
        const entry = batch.ptr + i * SystemFunction.size;
        // Any call may have unmapped the array.
        if (!user.isAccessible(entry, SystemFunction.size)) return INVALID_MEMORY;
        const { number_and_status, params } = SystemFunction.read(memory, entry);
        const { status, value } = call(number_and_status, params, true);
        if (!user.isAccessible(entry, SystemFunction.size)) return INVALID_MEMORY;
        memory.setI32(entry + SystemFunction.offsets.number_and_status, status);
        memory.setU32(entry + SystemFunction.offsets.value, value);
      }
      return 0;
    },
  };
}
