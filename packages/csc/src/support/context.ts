import {
  EBADF,
  ENOMEM,
  errnoMessage,
  type Heap,
  type Memory,
  OutOfMemory,
  type Platform,
  type Ptr,
} from '@undercroft/platform-x86';
import { CSC_BADARG } from '../constants.js';
import type { MemList } from '../containers/mem-list.js';
import type { CSCtagFnType } from '../types.js';
import { Handles, type Resource } from './handles.js';

/** Options of the `csc` plugin. */
export interface CscOptions {
  /** Fills memlist blocks with 0xAA when they are allocated and when they are freed, as the DEBUG build did. */
  readonly debug?: boolean;
  /** Replaces the hash tables' random secret, so that dumps and collision counts repeat from run to run. */
  readonly hashSeed?: number;
}

/** What a `CSCmemListType` stands for. */
export interface NamedMemList extends Resource {
  readonly contents: MemList;
  readonly name: string;
  readonly tagFunction: CSCtagFnType | null;
  readonly isMonitored: boolean;
  readonly isProfiling: boolean;
}

/** What the subsystems on one platform share. */
export class Context {
  readonly memory: Memory;
  readonly heap: Heap;
  readonly memLists: Handles<NamedMemList>;
  errno = 0;
  lastError = '';

  constructor(
    readonly platform: Platform,
    readonly options: CscOptions,
  ) {
    this.memory = platform.memory;
    this.heap = platform.heap;
    this.memLists = new Handles(platform);
  }

  /** Notes why a call is failing. `cause` is by default what `errno` means. */
  explain(problem: string, errno = 0, cause = errno === 0 ? undefined : errnoMessage(errno)): void {
    this.errno = errno;
    this.lastError = cause === undefined ? problem : `${problem}: ${cause}`;
  }

  /** Runs a read or a write of `fd`. Whatever makes it fail is noted, so that `lastError` is not an earlier call's. */
  transfer(fd: number, work: () => number): number {
    if (fd < 0) {
      this.explain(`can't use descriptor ${fd}`, EBADF);
      return CSC_BADARG;
    }
    try {
      return work();
    } catch (error) {
      if (error instanceof OutOfMemory) this.explain(`can't use descriptor ${fd}`, ENOMEM, error.message);
      throw error;
    }
  }

  /** Writes a word through an out-parameter that may be NULL. */
  store(out: Ptr, value: number): void {
    if (out !== 0) this.memory.setU32(out, value);
  }

  /** Throws if an out-parameter is wild, so that a call can find out before it changes anything. */
  checkOut(out: Ptr): void {
    if (out !== 0) this.memory.check(out, 4);
  }

  /** A constant string, which is put in static storage when first asked for. */
  constant(text: string): () => Ptr {
    let address = 0;
    return () => {
      if (address === 0) this.memory.writeString((address = this.platform.allocStatic(text.length + 1)), text);
      return address;
    };
  }
}
