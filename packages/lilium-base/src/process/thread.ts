import { callSync } from '@undercroft/platform-x86';
import type { SecurityContext } from '../ctx/context.js';
import { type Scope, scopeOfThread } from '../ctx/permissions.js';
import { exceptionName } from '../exception/names.js';
import type { ExceptionStatusInfo } from '../exception/layouts.js';
import type { HandleTable } from '../hdl/handle-table.js';
import type { Handle } from '../hdl/handles.js';
import { parseUuid, type Uuid } from '../types/uuid.js';

const REGISTER_COUNT = 10;

/** What a thread needs of its process. */
export interface Scheduler {
  runAs<Result>(thread: Thread, work: () => Result): Result;
  /** Closes the handles of a thread that is ending. */
  retire(thread: Thread): void;
}

/** A logical thread: an owner of handles, with a security context. Code runs as it only inside `run`. */
export class Thread implements Disposable {
  /** By DWARF number: eax, ecx, edx, ebx, esp, ebp, esi, edi, eip, eflags. An exception saves and restores them. */
  readonly registers = new Uint32Array(REGISTER_COUNT);
  /** @internal What a permission over it is held over. */
  readonly scope: Scope;
  private state: 'live' | 'closing' | 'ended' = 'live';
  private fatal: ExceptionStatusInfo | null = null;

  /** @internal */
  constructor(
    /** @internal */
    readonly scheduler: Scheduler,
    /** Counts from 1, which is the first thread. */
    readonly id: number,
    /** @internal The text form of its principal's UUID. */
    readonly owner: string | undefined,
    /** @internal */
    public context: SecurityContext,
    /** @internal */
    readonly handles: HandleTable<Handle>,
  ) {
    this.scope = scopeOfThread(id, owner);
  }

  /** Its primary principal, if it has one. */
  get principal(): Uuid | undefined {
    return this.owner === undefined ? undefined : parseUuid(this.owner);
  }

  /** Whether it has ended. */
  get ended(): boolean {
    return this.state === 'ended';
  }

  /** The unmanaged exception that ended it, if one did. */
  get exception(): ExceptionStatusInfo | null {
    return this.fatal;
  }

  /** Runs synchronous `work` as this thread. Throws `ThreadEnded` if the thread has ended, or an exception ends it. */
  run<Result>(work: () => Result): Result {
    // After an await, the code would run as another thread.
    return this.scheduler.runAs(this, () => callSync(work, 'work'));
  }

  /** Ends the thread and closes its handles. The last thread takes the shared handles with it. */
  end(): void {
    if (this.state !== 'live') return;
    this.state = 'closing';
    try {
      this.scheduler.retire(this);
    } finally {
      this.state = 'ended';
    }
  }

  /** Ends the thread. */
  [Symbol.dispose](): void {
    this.end();
  }

  /** @internal */
  endBy(exception: ExceptionStatusInfo): never {
    this.fatal ??= exception;
    this.end();
    throw new ThreadEnded(this);
  }
}

/** Unwinds the code of a thread that has ended, up to whoever ran it. */
export class ThreadEnded extends Error {
  override readonly name = 'ThreadEnded';

  /** @internal */
  constructor(readonly thread: Thread) {
    const { id, exception } = thread;
    const how = exception
      ? `was ended by the unmanaged exception ${exceptionName(exception.except_code)}`
      : 'has ended';
    super(`thread ${id} ${how}`);
  }
}
