import type { Platform } from '@undercroft/platform-x86';
import { SecurityContext } from '../ctx/context.js';
import { Permissions, PROCESS, THREAD_PERMISSIONS } from '../ctx/permissions.js';
import { HANDLE_TYPE_PROCESS, HANDLE_TYPE_THREAD } from '../hdl/constants.js';
import { RegisteredHandleType, type RightCheck } from '../hdl/handle-type.js';
import { Handles } from '../hdl/handles.js';
import { UserMemory } from '../types/user-memory.js';
import { asUuid, formatUuid, type Uuid } from '../types/uuid.js';
import { cleanUpAll } from '../support/clean-up.js';
import { CodeSpace } from './code-space.js';
import { type Scheduler, Thread, ThreadEnded } from './thread.js';

/** The state that the modules share: one process, its threads, and which of them is running. */
export class ProcessState implements Scheduler {
  readonly user: UserMemory;
  readonly permissions: Permissions;
  readonly handles: Handles;
  readonly code: CodeSpace;
  readonly threadType: RegisteredHandleType<Thread>;
  /** There is one process, so this state is the object of a process handle. */
  readonly processType: RegisteredHandleType<ProcessState>;
  /** The thread that code runs as, even if it has ended. */
  running: Thread;
  private readonly liveThreads = new Set<Thread>();
  private threadsMade = 0;

  constructor(
    readonly platform: Platform,
    principal: Uuid | undefined,
  ) {
    this.user = new UserMemory(platform);
    this.handles = new Handles(platform.memory, this);
    this.code = new CodeSpace(platform.memory, [() => this.registers()]);
    this.running = this.addThread(principalName(principal), SecurityContext.holdingEverything());
    this.permissions = new Permissions(this.running.owner);

    const identify = this.permissions.get('process', 'IDENTIFY');
    this.processType = new RegisteredHandleType(this.handles, {
      name: 'process',
      type: HANDLE_TYPE_PROCESS,
      rights: { IDENTIFY: () => this.thread.context.holds(identify, PROCESS) },
    });
    this.threadType = new RegisteredHandleType(this.handles, {
      name: 'thread',
      type: HANDLE_TYPE_THREAD,
      rights: Object.fromEntries(THREAD_PERMISSIONS.map((name) => [name, this.threadRight(name)])),
      aliases: { Identify: 'IDENTIFY' },
    });
  }

  /** The calling thread. */
  get thread(): Thread {
    this.checkCaller();
    return this.running;
  }

  /** A thread that has ended makes no more calls, even if its code catches the unwinding. */
  checkCaller(): void {
    if (this.running.ended) throw new ThreadEnded(this.running);
  }

  createThread(principal: Uuid | undefined): Thread {
    const { context, owner: inherited } = this.thread;
    const owner = principalName(principal) ?? inherited;
    if (owner !== inherited && !context.holds(this.permissions.get('kernel', 'SECURITY_SET_CREDENTIAL'), PROCESS)) {
      throw new Error('a thread with another principal needs the kernel permission SECURITY_SET_CREDENTIAL');
    }
    return this.addThread(owner, context.copy());
  }

  runAs<Result>(thread: Thread, work: () => Result): Result {
    if (thread.ended) throw new ThreadEnded(thread);
    const caller = this.running;
    this.running = thread;
    try {
      return work();
    } finally {
      this.running = caller;
    }
  }

  endProcess(): void {
    cleanUpAll(this.liveThreads, (thread) => thread.end());
  }

  /** Closes a thread's handles as that thread, so that an object's `close` can still make calls. */
  retire(thread: Thread): void {
    this.liveThreads.delete(thread);
    const tables = this.liveThreads.size > 0 ? [thread.handles] : [thread.handles, this.handles.shared];
    this.runAs(thread, () => cleanUpAll(untilEmpty(tables), (table) => table[Symbol.dispose]()));
  }

  private *registers(): Iterable<number> {
    for (const thread of this.liveThreads) yield* thread.registers;
  }

  private addThread(owner: string | undefined, context: SecurityContext): Thread {
    const thread = new Thread(this, ++this.threadsMade, owner, context, this.handles.createTable());
    this.liveThreads.add(thread);
    return thread;
  }

  private threadRight(name: string): RightCheck<Thread> {
    const permission = this.permissions.get('thread', name);
    return (thread) => this.thread.context.holds(permission, thread.scope);
  }
}

/** Each table that has handles, again and again: closing an object in one may make a handle in the other. */
function* untilEmpty<Table extends { size: number }>(tables: readonly Table[]): Iterable<Table> {
  for (let table; (table = tables.find(({ size }) => size > 0));) yield table;
}

function principalName(principal: Uuid | undefined): string | undefined {
  if (principal === undefined || principal === null) return undefined;
  const name = formatUuid(asUuid(principal, 'principal'));
  // In a `PermissionObject`, such a value would be read as a handle.
  if (principal.major === 0n && principal.minor < 2n ** 32n) {
    throw new RangeError(`${name} cannot be a principal: its first 24 digits are zero`);
  }
  return name;
}
