import { asNumber } from '@undercroft/platform-x86';
import { INVALID_MEMORY, type SysResult, type SysResult2 } from '../error/codes.js';
import type { ProcessState } from '../process/state.js';
import { toWord } from '../support/arguments.js';
import type { KSliceMut } from '../types/layouts.js';
import type { Dispatcher } from './dispatcher.js';
import { SystemFunction } from './layouts.js';
import { MOST_WORDS } from './params.js';

/** `base::syscall`. */
export interface DispatchCalls {
  /** Calls a function by its number, with at most six argument words. Words that are left out are 0. */
  syscall(number: number, ...words: number[]): SysResult2;
  /** Runs an array of `SystemFunction` in order. An entry's error goes into that entry, and does not fail the batch. */
  DispatchSystemCalls(batch: KSliceMut): SysResult;
}

export function dispatchCalls(state: ProcessState, dispatcher: Dispatcher): DispatchCalls {
  const { user } = state;
  const { memory } = state.platform;

  return {
    syscall(number, ...words) {
      if (words.length > MOST_WORDS) {
        throw new RangeError(`a system function takes at most ${MOST_WORDS} words, not ${words.length}`);
      }
      const unsigned = words.map((word) => toWord(word === null ? 0 : word, 'each of the words'));
      return dispatcher.call(asNumber(number, 'number'), unsigned, false);
    },
    DispatchSystemCalls(batch) {
      if (user.checkSlice(batch, SystemFunction) < 0) return INVALID_MEMORY;
      for (let i = 0; i < batch.len; i++) {
        const entry = batch.ptr + i * SystemFunction.size;
        // Any call may have unmapped the array.
        if (!user.isAccessible(entry, SystemFunction.size)) return INVALID_MEMORY;
        const { number_and_status, params } = SystemFunction.read(memory, entry);
        const { status, value } = dispatcher.call(number_and_status, params, true);
        if (!user.isAccessible(entry, SystemFunction.size)) return INVALID_MEMORY;
        memory.setI32(entry + SystemFunction.offsets.number_and_status, status);
        memory.setU32(entry + SystemFunction.offsets.value, value);
      }
      return 0;
    },
  };
}
