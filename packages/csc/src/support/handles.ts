import { OutOfMemory, type Platform, type Ptr } from '@undercroft/platform-x86';
import { CSC_BADARG, CSC_CORRUPT, CSC_IN, CSC_NOMEM, CSC_OK, CSC_OUT } from '../constants.js';
import { allocate, StaleHandle } from '../containers/blocks.js';
import type { CSCmonFnType } from '../types.js';
import { isReleasedAfter } from './callbacks.js';

/** What a handle stands for. */
export interface Resource {
  /** Disposed of with the handle. */
  readonly contents?: Disposable;
  /** Where the contents start in the address space. The handle's block points there, for a search for leaks. */
  readonly root?: Ptr;
}

interface Entry<T> {
  readonly handle: Ptr;
  readonly resource: T;
  readonly monitor: CSCmonFnType | null;
  readonly monitorData: Ptr;
  isOpen: boolean;
}

const BLOCK_SIZE = 16;

/** The status for an error that a container threw; `undefined` for any other. */
function statusOf(error: unknown): number | undefined {
  if (error instanceof OutOfMemory) return CSC_NOMEM;
  return error instanceof StaleHandle ? CSC_CORRUPT : undefined;
}

/** Makes `work` return a status for a container's errors, or else `failure` if that is given. */
export function reporting<Args extends unknown[]>(
  work: (...args: Args) => number,
  failure?: number,
): (...args: Args) => number {
  return (...args) => {
    try {
      return work(...args);
    } catch (error) {
      const status = statusOf(error);
      if (status === undefined) throw error;
      return failure ?? status;
    }
  };
}

/**
 * The live handles of one kind. A handle points into a small heap block, so one that is never closed is a leak.
 * Successive handles point to different bytes of their blocks, so a dead one stays dead when its block is reused.
 */
export class Handles<T extends Resource> {
  private readonly entries = new Map<Ptr, Entry<T>>();
  private recent: Entry<T> | undefined = undefined;
  private opened = 0;

  constructor(private readonly platform: Platform) {}

  /** A handle for what `create` makes; NULL if there is no room. */
  open(create: () => T, monitor: CSCmonFnType | null = null, monitorData: Ptr = 0): Ptr {
    const { heap, memory } = this.platform;
    let block = 0;
    try {
      block = allocate(heap, BLOCK_SIZE, 'handle');
      const resource = create();
      memory.fill(block, 0, BLOCK_SIZE);
      memory.setU32(block, resource.root ?? 0);
      const handle = block + (this.opened++ % BLOCK_SIZE);
      this.entries.set(handle, { handle, resource, monitor, monitorData, isOpen: true });
      return handle;
    } catch (error) {
      heap.free(block);
      if (error instanceof OutOfMemory) return 0;
      throw error;
    }
  }

  /**
   * Turns `work` on a resource into a function of its handle, which checks the handle, calls the monitor on the way in
   * and out, and reports a container's errors. Where the result is no status, `failure` stands for all of them.
   */
  guard<Args extends unknown[]>(
    work: (resource: T, ...args: Args) => number,
    failure?: number,
  ): (handle: Ptr, ...args: Args) => number {
    return (handle, ...args) => {
      const entry = this.find(handle);
      if (entry === undefined) return failure ?? (handle === 0 ? CSC_BADARG : CSC_CORRUPT);
      const { monitor } = entry;
      if (monitor) monitor(CSC_IN, entry.monitorData);
      let result: number;
      try {
        result = entry.isOpen ? work(entry.resource, ...args) : (failure ?? CSC_CORRUPT);
      } catch (error) {
        const status = statusOf(error);
        if (status === undefined) {
          if (monitor && isReleasedAfter(monitor, error)) monitor(CSC_OUT, entry.monitorData);
          throw error;
        }
        result = failure ?? status;
      }
      if (monitor) monitor(CSC_OUT, entry.monitorData);
      return result;
    };
  }

  /** Ends a handle and disposes of its contents. `farewell` sees them last, when the handle is already dead. */
  close(handle: Ptr, farewell?: (resource: T) => void): number {
    const entry = this.find(handle);
    return this.guard((resource) => {
      if (entry) entry.isOpen = false;
      this.entries.delete(handle);
      this.recent = undefined;
      this.platform.heap.free(handle - (handle % BLOCK_SIZE));
      try {
        farewell?.(resource);
      } finally {
        resource.contents?.[Symbol.dispose]();
      }
      return CSC_OK;
    })(handle);
  }

  private find(handle: Ptr): Entry<T> | undefined {
    const { recent } = this;
    return recent !== undefined && recent.handle === handle ? recent : (this.recent = this.entries.get(handle));
  }
}
