import { asCallback, asNumber, asPtr, checkOptions, type Ptr, wrongType } from '@undercroft/platform-x86';
import type { PermissionKind } from './ctx/permissions.js';
import type { SysResult, SysResult2 } from './error/codes.js';
import type { ErrorDescription } from './error/messages.js';
import type { Delivery } from './exception/delivery.js';
import { asExceptionStatus } from './exception/status.js';
import type { ExceptionStatusInfo } from './exception/layouts.js';
import { type HandleType, type HandleTypeDefinition, RegisteredHandleType } from './hdl/handle-type.js';
import { toWord } from './support/arguments.js';
import type { Dispatcher } from './syscall/dispatcher.js';
import type { SubsystemDefinition, Subsystems } from './syscall/subsystems.js';
import type { UserMemory } from './types/user-memory.js';
import type { Uuid } from './types/uuid.js';
import type { Code } from './process/code-space.js';
import type { ProcessState } from './process/state.js';
import type { Thread } from './process/thread.js';

/** Options of `createThread`. */
export interface ThreadOptions {
  /** Its primary principal, if not the creator's. That needs the kernel permission `SECURITY_SET_CREDENTIAL`. */
  readonly principal?: Uuid;
}

/** Our additions: what Lilium leaves to its other subsystems, and the means to write those. They have no numbers. */
export interface Services {
  /** RFC 9's rules on strings, slices and options, for the functions of other subsystems. */
  readonly userMemory: UserMemory;
  /** Makes a thread with no handles, and with a copy of the current thread's context. */
  createThread(options?: ThreadOptions): Thread;
  /** The thread that code is running as. Outside any `run`, it is the first thread. */
  currentThread(): Thread;
  /** Makes a handle to a thread, by default the current one. Its rights are the caller's permissions over that thread. */
  openThread(thread?: Thread): SysResult2;
  /** Makes a handle to the process. It has the right `IDENTIFY` if the caller has that permission. */
  openProcess(): SysResult2;
  /** Raises an exception on `thread` as the kernel would, keeping its reason and `EINFO_ASYNC`. */
  deliverException(thread: Thread, status: ExceptionStatusInfo, data?: Ptr): SysResult;
  /** The name and message of an error result, of any subsystem; `undefined` if it is none. */
  describeError(result: SysResult): ErrorDescription | undefined;
  /** Adds a type of handle, with its own rights. */
  defineHandleType<T extends object>(definition: HandleTypeDefinition<T>): HandleType<T>;
  /** Adds a permission. The first thread's context, and the copies of it, hold it from the start. */
  definePermission(kind: PermissionKind, name: string): void;
  /** Adds a subsystem's functions and errors, and returns its number. */
  registerSubsystem(definition: SubsystemDefinition): number;
  /**
   * A word that stands for a function, for calls by number. Past the first 1,024, one that is neither stored in the
   * memory nor held by the system may lapse once 1,024 more have been made; asking again gives a good one.
   */
  codeAddress(code: Code): Ptr;
  /**
   * Says how to find the function at a code address below 0xf0000000, where a C program's are.
   * @deprecated Plumbing of the C face, which calls it for each program.
   */
  setCodeResolver(resolve: (address: Ptr) => Code | undefined): void;
}

export function services(
  state: ProcessState,
  delivery: Delivery,
  subsystems: Subsystems,
  dispatcher: Dispatcher,
): Services {
  function own(thread: Thread): Thread {
    if (thread?.scheduler !== state) throw wrongType('thread', 'a thread of this platform', thread);
    return thread;
  }

  return {
    userMemory: state.user,
    createThread(options) {
      checkOptions(options ?? undefined, ['principal']);
      return state.createThread(options?.principal);
    },
    currentThread: () => state.running,
    openThread: (thread = state.thread) => state.threadType.open(own(thread)),
    openProcess: () => state.processType.open(state),
    deliverException: (thread, status, data = 0) =>
      own(thread).run(() => delivery.raise(asExceptionStatus(status, 'status'), toWord(asPtr(data, 'data'), 'data'))),
    describeError: (result) => subsystems.describeError(asNumber(result, 'result')),
    defineHandleType(definition) {
      const type = new RegisteredHandleType(state.handles, definition);
      state.platform.onRollback(() => state.handles.unregister(type));
      return type;
    },
    definePermission(kind, name) {
      state.permissions.define(kind, name);
      state.platform.onRollback(() => state.permissions.remove(kind, name));
    },
    registerSubsystem: (definition) => dispatcher.register(definition),
    codeAddress: (code) => state.code.addressOf(code),
    setCodeResolver(resolve) {
      state.code.foreign = asCallback(resolve, 'resolve');
    },
  };
}
