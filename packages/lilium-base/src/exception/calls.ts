import type { Ptr } from '@undercroft/platform-x86';
import { PROCESS } from '../ctx/permissions.js';
import { INVALID_MEMORY, INVALID_STATE, PERMISSION, type SysResult, type SysResult2 } from '../error/codes.js';
import { failure, success } from '../error/results.js';
import type { ProcessState } from '../process/state.js';
import { toWord } from '../support/arguments.js';
import type { KSlice } from '../types/layouts.js';
import { EXCEPT_MEMORY_ACCESS_BOUNDS_VIOLATION } from './codes.js';
import type { Delivery, ExceptionHandler } from './delivery.js';
import { EINFO_ASYNC, EINFO_BOUNDS_VIOLATION_ACCESS_READ, EREASON_KERNEL, EREASON_USER } from './flags.js';
import { ExceptHandlerOption, ExceptionStatusInfo } from './layouts.js';

/** `base::exception`. Registers have their i386 DWARF numbers: 0 to 7 are general, 8 is eip and 9 is eflags. */
export interface ExceptionCalls {
  /** Ends the thread with the `ExceptionStatusInfo` at `status`, by throwing `ThreadEnded`. */
  UnmanagedException(status: Ptr): never;
  /** Calls the handler with the `ExceptionStatusInfo` at `status`. It returns if the handler resumes. */
  RaiseSynchronousException(status: Ptr, data?: Ptr): SysResult;
  /** Sets the process's handler (a function or its address), and gives the old one. Needs the permission so named. */
  SetExceptionHandler(handler: ExceptionHandler | Ptr | null, options?: KSlice): SysResult2<ExceptionHandler | null>;
  /** Reads a saved general register. */
  ExceptGetGpReg(context: number, gregno: number): SysResult2;
  /** Copies any saved register to `data`. `size` must be the register's, which is 4. */
  ExceptGetReg(context: number, regno: number, size: number, data: Ptr): SysResult;
  /** Changes a saved general register. On resuming, eax is the result of the raise. */
  ExceptSetGpReg(context: number, gregno: number, value: number): SysResult;
  /** Changes any saved register to the `size` bytes at `data`. */
  ExceptSetReg(context: number, regno: number, size: number, data: Ptr): SysResult;
  /** Leaves the handler, loads the saved registers, and goes on at `trigger_code_addr` or in a function. */
  ExceptResumeAt(context: number, ip: Ptr | (() => SysResult)): SysResult;
}

const GENERAL_REGISTERS = 8;
const REGISTER_SIZE = 4;
const FIRST_USER_REASON = 1024n;

export function exceptionCalls(state: ProcessState, delivery: Delivery): ExceptionCalls {
  const { user, platform } = state;
  const { memory } = platform;
  const setHandler = state.permissions.get('process', 'SetExceptionHandler');

  function readStatus(status: Ptr): ExceptionStatusInfo | undefined {
    return user.isAccessible(status, ExceptionStatusInfo.size) ? ExceptionStatusInfo.read(memory, status) : undefined;
  }

  /** The saved registers, if `regno` is among the first `count` of them. */
  function registersOf(context: number, regno: number, count = Infinity): Uint32Array | SysResult {
    const saved = delivery.contextType.objectOf(context);
    if (typeof saved === 'number') return saved;
    return regno >>> 0 === regno && regno < Math.min(count, saved.registers.length) ? saved.registers : INVALID_STATE;
  }

  function registersToCopy(context: number, regno: number, size: number, data: Ptr): Uint32Array | SysResult {
    const registers = registersOf(context, regno);
    if (typeof registers === 'number') return registers;
    if (size !== REGISTER_SIZE) return INVALID_STATE;
    return user.isAccessible(data, size, 1) ? registers : INVALID_MEMORY;
  }

  return {
    UnmanagedException: (status) =>
      state.thread.endBy(
        readStatus(status) ?? {
          except_code: EXCEPT_MEMORY_ACCESS_BOUNDS_VIOLATION,
          except_info: EINFO_BOUNDS_VIOLATION_ACCESS_READ,
          except_reason: EREASON_KERNEL,
        },
      ),
    RaiseSynchronousException(status, data = 0) {
      const given = readStatus(status);
      if (!given) return INVALID_MEMORY;
      const except_reason = given.except_reason < FIRST_USER_REASON ? EREASON_USER : given.except_reason;
      return delivery.raise(
        { ...given, except_info: given.except_info & ~EINFO_ASYNC, except_reason },
        toWord(data, 'data'),
      );
    },
    SetExceptionHandler(given, options = { ptr: 0, len: 0 }) {
      const handler = typeof given === 'number' && given !== 0 ? state.code.at(given) : given || null;
      if (handler === undefined) return { status: INVALID_MEMORY, value: null };
      const status = state.thread.context.holds(setHandler, PROCESS)
        ? user.serveOptions(options, { size: ExceptHandlerOption.size, writable: false, find: () => undefined })
        : PERMISSION;
      if (status < 0) return { status, value: null };
      const old = delivery.handler;
      delivery.handler = handler;
      return success(old);
    },
    ExceptGetGpReg(context, gregno) {
      const registers = registersOf(context, gregno, GENERAL_REGISTERS);
      return typeof registers === 'number' ? failure(registers) : success(registers[gregno]);
    },
    ExceptGetReg(context, regno, size, data) {
      const registers = registersToCopy(context, regno, size, data);
      if (typeof registers === 'number') return registers;
      memory.setU32(data, registers[regno]);
      return 0;
    },
    ExceptSetGpReg(context, gregno, value) {
      const registers = registersOf(context, gregno, GENERAL_REGISTERS);
      if (typeof registers === 'number') return registers;
      registers[gregno] = toWord(value, "a register's value");
      return 0;
    },
    ExceptSetReg(context, regno, size, data) {
      const registers = registersToCopy(context, regno, size, data);
      if (typeof registers === 'number') return registers;
      registers[regno] = memory.getU32(data);
      return 0;
    },
    ExceptResumeAt(context, ip) {
      const saved = delivery.contextType.objectOf(context);
      return typeof saved === 'number' ? saved : delivery.resume(saved, ip);
    },
  };
}
