import {
  asNumber,
  asPtr,
  checkSize,
  type Platform,
  type Ptr,
  type SyscallResult,
  wrongType,
} from '@undercroft/platform-x86';

const MAX_VALENCY = 6;

/** A system call's arguments: an array of words, in the address space or in JavaScript. */
type Words = Ptr | readonly number[];

/** System calls without `errno`. */
export interface SystemCalls {
  /** Makes a system call with the first `valency` of `args`. More than six give -1 in both `ret` and `error`. */
  k_platform_syscall(call: number, valency: number, args: Words): SyscallResult;
  /** The same, storing the answer in the words at `result` and `error`. */
  k_platform_syscall_raw(result: Ptr, error: Ptr, call: number, valency: number, args: Words): void;
}

function isList(args: unknown): boolean {
  return Array.isArray(args) || (ArrayBuffer.isView(args) && 'length' in args);
}

export function createSystemCalls(platform: Platform): SystemCalls {
  const { memory } = platform;

  function invoke(call: number, valency: number, args: Words): SyscallResult {
    call = asNumber(call, 'call');
    checkSize(valency, 'valency');
    // A call with no arguments needs no array.
    if (args === null || (args === undefined && valency === 0)) args = 0;
    if (!Number.isFinite(args) && !isList(args)) throw wrongType('args', 'an array of words or its address', args);
    if (valency > MAX_VALENCY) return { ret: -1, error: -1 };
    if (typeof args !== 'number' && args.length < valency) {
      throw new RangeError(`a valency of ${valency} needs as many arguments, not ${args.length}`);
    }
    const word = (_: unknown, i: number): number =>
      typeof args === 'number' ? memory.getU32(args + i * 4) : asNumber(args[i] === null ? 0 : args[i], `args[${i}]`);
    return platform.syscall(call, ...Array.from({ length: valency }, word));
  }

  return {
    k_platform_syscall: invoke,
    k_platform_syscall_raw(result, error, call, valency, args) {
      memory.check(asPtr(result, 'result'), 4);
      memory.check(asPtr(error, 'error'), 4);
      const answer = invoke(call, valency, args);
      memory.setU32(result, answer.ret);
      memory.setU32(error, answer.error);
    },
  };
}
