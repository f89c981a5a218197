import { asInt, callSync, type Ptr } from '@undercroft/platform-x86';
import { INSUFFICIENT_MEMORY, INVALID_MEMORY, INVALID_STATE, type SysResult } from '../error/codes.js';
import { HANDLE_TYPE_EXCEPTION_CONTEXT } from '../hdl/constants.js';
import { RegisteredHandleType } from '../hdl/handle-type.js';
import { type Code, SYSCALL_RETURN_ADDRESS } from '../process/code-space.js';
import type { ProcessState } from '../process/state.js';
import type { Thread } from '../process/thread.js';
import { uuidEquals } from '../types/uuid.js';
import {
  EXCEPT_EMUL_ERROR,
  EXCEPT_KERNEL_STOP,
  EXCEPT_MEMORY_ACCESS_BOUNDS_VIOLATION,
  EXCEPT_REMOTE_STOP,
} from './codes.js';
import { EINFO_ASYNC, EINFO_BOUNDS_VIOLATION_ACCESS_EXEC, EREASON_TRAP } from './flags.js';
import { ExceptionInfo, type ExceptionStatusInfo } from './layouts.js';

/**
 * Gets the address of an `ExceptionInfo` and a handle to the saved context. It leaves by `ExceptResumeAt`, or
 * unwinds by throwing; if it returns, the exception is unmanaged.
 */
export type ExceptionHandler = (info: Ptr, context: number) => unknown;

const EAX = 0;
const ESP = 4;
const EIP = 8;

/** A handler that always raises ends its thread at this depth, before it overflows JavaScript's stack. */
const DEEPEST_NESTING = 64;

/** An exception that is being handled: the registers saved at the raise, and the way back there. */
export class SavedContext {
  readonly registers: Uint32Array;
  readonly depth: number;
  active = true;
  /** Set by `resume`. `null` is the place of the raise. */
  target: Code | null | undefined = undefined;

  constructor(
    readonly thread: Thread,
    readonly info: Ptr,
    readonly outer: SavedContext | undefined,
    isAsync: boolean,
  ) {
    this.depth = (outer?.depth ?? 0) + 1;
    this.registers = thread.registers.slice();
    this.registers[EIP] = SYSCALL_RETURN_ADDRESS;
    // A synchronous raise is a system call, whose status is in eax.
    if (!isAsync) this.registers[EAX] = 0;
  }
}

/** Thrown by `ExceptResumeAt` to unwind the handler, and caught where `context` was raised. */
class Resumption extends Error {
  override readonly name = 'Resumption';

  constructor(readonly context: SavedContext) {
    super('ExceptResumeAt is leaving the exception handler; a catch block must rethrow this');
  }
}

function leave(context: SavedContext, target: Code | null): never {
  context.target = target;
  throw new Resumption(context);
}

/** Takes exceptions to the process's handler, and back. */
export class Delivery {
  handler: ExceptionHandler | null = null;
  readonly contextType: RegisteredHandleType<SavedContext>;
  private readonly innermost = new Map<Thread, SavedContext>();

  constructor(private readonly state: ProcessState) {
    this.contextType = new RegisteredHandleType(state.handles, {
      name: 'exception context',
      type: HANDLE_TYPE_EXCEPTION_CONTEXT,
    });
    state.code.holders.push(() => this.heldCode());
  }

  /** Raises an exception on the current thread. It returns only if the handler resumes, or there is no memory. */
  raise(status: ExceptionStatusInfo, data: Ptr): SysResult {
    const { thread, platform } = this.state;
    const { handler } = this;
    const outer = this.innermost.get(thread);
    const isFatal = [EXCEPT_KERNEL_STOP, EXCEPT_REMOTE_STOP, EXCEPT_EMUL_ERROR].some((code) =>
      uuidEquals(code, status.except_code),
    );
    if (!handler || isFatal || outer?.depth === DEEPEST_NESTING) return thread.endBy(status);

    const isAsync = (status.except_info & EINFO_ASYNC) !== 0n;
    const info = platform.heap.calloc(1, ExceptionInfo.size);
    if (info === 0) return INSUFFICIENT_MEMORY;
    const context = new SavedContext(thread, info, outer, isAsync);
    try {
      ExceptionInfo.write(platform.memory, info, {
        status,
        except_sys_used: 0,
        last_exception_info: outer?.info ?? 0,
        except_addr_ref: data,
        trigger_code_addr: isAsync ? 0 : SYSCALL_RETURN_ADDRESS,
        trigger_code_stack_head: context.registers[ESP],
      });
      const entered = this.runHandler(handler, context);
      if (entered < 0) return entered;
    } finally {
      platform.heap.free(info);
    }
    if (context.target === undefined || thread.ended) return thread.endBy(status);
    thread.registers.set(context.registers);
    // The stack is as it was at the raise, so a function that is jumped to returns in the raise's place.
    if (context.target) return asInt(callSync(context.target, 'ip') ?? 0, 'the result of the function at ip');
    return isAsync ? 0 : context.registers[EAX] | 0;
  }

  /** Leaves the handler for `ip`. It returns only with an error. */
  resume(context: SavedContext, ip: Ptr | Code): SysResult {
    if (!context.active || context.thread !== this.state.thread) return INVALID_STATE;
    if (typeof ip === 'function') return leave(context, ip);
    const target = ip === SYSCALL_RETURN_ADDRESS ? null : this.state.code.at(ip);
    if (target !== undefined) return leave(context, target);
    const except_code = EXCEPT_MEMORY_ACCESS_BOUNDS_VIOLATION;
    this.raise({ except_code, except_info: EINFO_BOUNDS_VIOLATION_ACCESS_EXEC, except_reason: EREASON_TRAP }, ip);
    return INVALID_MEMORY;
  }

  /** The handler, and the saved registers of each exception that is being handled. */
  private *heldCode(): Iterable<Ptr | Code | null> {
    yield this.handler;
    for (const innermost of this.innermost.values()) {
      for (let saved: SavedContext | undefined = innermost; saved; saved = saved.outer) yield* saved.registers;
    }
  }

  private runHandler(handler: ExceptionHandler, context: SavedContext): SysResult {
    const { thread } = context;
    // A thread that has used up its handles must still get its exceptions.
    const { status, value: hdl } = this.contextType.openWith(context, 0, false);
    if (status < 0) return status;
    this.innermost.set(thread, context);
    try {
      callSync(handler, 'the exception handler', context.info, hdl);
    } catch (error) {
      if (!(error instanceof Resumption && error.context === context)) throw error;
    } finally {
      context.active = false;
      if (context.outer) this.innermost.set(thread, context.outer);
      else this.innermost.delete(thread);
      thread.handles.delete(hdl);
    }
    return 0;
  }
}
