import type { Memory } from '@undercroft/platform-x86';
import { Limit, type Usage } from '../ctx/limits.js';
import { INSUFFICIENT_MEMORY, RESOURCE_LIMIT_EXHAUSTED, type SysResult, type SysResult2 } from '../error/codes.js';
import { failure, success } from '../error/results.js';
import { HandleTable } from './handle-table.js';

/** What one handle counts as, against the limits on memory. */
const HANDLE_BYTES = 32;

export interface Right {
  readonly bit: number;
  readonly onRequest: boolean;
  readonly check: (object: object) => boolean;
}

/** What the generic handle functions need to know of a type. */
export interface HandleKind {
  readonly name: string;
  /** The result of `IdentifyHandle`. */
  readonly identity: number;
  readonly rights: ReadonlyMap<string, Right>;
  /** The rights that the current thread would get on opening `object`. */
  checkRights(object: object): number;
  close(object: object): void;
}

/** An object that handles refer to. */
export interface Referent {
  readonly kind: HandleKind;
  readonly object: object;
  handleCount: number;
}

export interface Handle {
  readonly referent: Referent;
  rights: number;
  readonly shared: boolean;
  /** The counts that it was added to. Closing takes it off these, even if its owner has another context by then. */
  readonly usage: Usage;
}

/** What the handle functions need of a thread. */
export interface HandleOwner {
  readonly handles: HandleTable<Handle>;
  readonly context: { readonly limits: readonly number[]; readonly usage: Usage };
}

/** The handles of a process: their types, their tables, and the limits on making more. */
export class Handles {
  readonly shared = new HandleTable<Handle>({ release });
  private readonly kinds = new Map<number, HandleKind>();

  constructor(
    private readonly memory: Memory,
    /** Its `thread` is the one that is making the call. */
    readonly caller: { readonly thread: HandleOwner; checkCaller(): void },
  ) {}

  register(kind: HandleKind): void {
    const holder = this.kinds.get(kind.identity);
    if (holder) throw new Error(`'${kind.name}' handles cannot have the type number of '${holder.name}' handles`);
    this.kinds.set(kind.identity, kind);
  }

  unregister(kind: HandleKind): void {
    this.kinds.delete(kind.identity);
  }

  /** A table for a new thread. */
  createTable(): HandleTable<Handle> {
    return new HandleTable({ release, sibling: this.shared });
  }

  /** A live handle of the current thread. */
  find(hdl: number): Handle | undefined {
    return this.caller.thread.handles.get(hdl);
  }

  /** Makes a handle for the current thread. */
  open(referent: Referent, rights: number, enforceLimits = true): SysResult2 {
    const { thread } = this.caller;
    const status = enforceLimits ? this.checkLimits(thread, false) : 0;
    return status < 0 ? failure(status) : add(thread.handles, referent, rights, false, thread.context.usage);
  }

  /** Makes a handle for the process. */
  share(referent: Referent, rights: number): SysResult2 {
    const { thread } = this.caller;
    const status = this.checkLimits(thread, true);
    return status < 0 ? failure(status) : add(this.shared, referent, rights, true, thread.context.usage);
  }

  private checkLimits(thread: HandleOwner, shared: boolean): SysResult {
    const { limits, usage } = thread.context;
    const atLimit = shared
      ? usage.sharedHandles >= limits[Limit.LIVE_SHARED_HANDLES]
      : usage.handles >= limits[Limit.LIVE_HANDLES];
    if (atLimit) return RESOURCE_LIMIT_EXHAUSTED;
    const resourceBytes = (usage.handles + usage.sharedHandles + 1) * HANDLE_BYTES;
    const tooLarge =
      resourceBytes > limits[Limit.PROCESS_RESOURCE_MEMORY] ||
      (!shared && (thread.handles.size + 1) * HANDLE_BYTES > limits[Limit.AllocateThreadKMem]) ||
      this.passesPhysicalLimit(resourceBytes, limits[Limit.PROCESS_PHYSICAL_MEMORY]);
    return tooLarge ? INSUFFICIENT_MEMORY : 0;
  }

  private passesPhysicalLimit(resourceBytes: number, limit: number): boolean {
    // The largest limit means none, even for an address space of the full 4 GiB.
    return limit < 0xffff_ffff && this.memory.size + resourceBytes > limit;
  }
}

function add(
  table: HandleTable<Handle>,
  referent: Referent,
  rights: number,
  shared: boolean,
  usage: Usage,
): SysResult2 {
  const value = table.add({ referent, rights, shared, usage });
  if (value === 0) return failure(INSUFFICIENT_MEMORY);
  referent.handleCount++;
  if (shared) usage.sharedHandles++;
  else usage.handles++;
  return success(value);
}

function release({ referent, shared, usage }: Handle): void {
  if (shared) usage.sharedHandles--;
  else usage.handles--;
  if (--referent.handleCount === 0) referent.kind.close(referent.object);
}
