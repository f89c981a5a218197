import { asText } from '../arguments.js';
import { checkSize } from '../errors.js';
import { SYS_brk } from '../linux/numbers.js';
import type { Claim, Registrar } from '../registrar.js';
import type { Ptr } from '../types.js';
import type { CallerMemory } from './caller-memory.js';
import { type AnySyscallInterceptor, LINUX, SyscallTable, type SyscallTableOptions } from './table.js';

/** What a system call gives: `error` is 0, or a positive errno with `ret` -1. A pointer in `ret` is never negative. */
export interface SyscallResult {
  readonly ret: number;
  readonly error: number;
}

/** The system calls of a platform by their Linux i386 numbers, and the tables that plugins have added beside them. */
export class Syscalls extends SyscallTable {
  private readonly byName = new Map<string, Claim<SyscallTable>>([[LINUX.name, { value: this, owner: undefined }]]);
  /**
   * The handler of `brk`.
   * @internal
   */
  declare moveBreak: (address: Ptr) => Ptr;

  /** @internal */
  constructor(
    registrar: Registrar,
    /** For handlers: the caller's memory, in which an unmapped page is `EFAULT` too. */
    readonly caller: CallerMemory,
  ) {
    super({ registrar, interceptors: [], passing: new WeakSet() }, LINUX);
  }

  /**
   * Calls `brk` and gives the break, or 0 if an interceptor failed the call. It is for allocators: while nothing
   * intercepts, a step within a page costs a few comparisons.
   */
  brk(address: Ptr): Ptr {
    const isPlain = address >>> 0 === address && this.dispatch.interceptors.length === 0;
    return isPlain ? this.moveBreak(address) : this.invokeBrk(address);
  }

  /** Adds a table for calls with numbers of their own. Tracing and fault injection see them too. */
  addTable(options: SyscallTableOptions): SyscallTable {
    const name = asText(options?.name, "a table's name");
    checkSize(options.unknownCall, 'unknownCall');
    checkSize(options.badPointer, 'badPointer');
    const table = new SyscallTable(this.dispatch, options);
    this.dispatch.registrar.claim(this.byName, name, table, `the table of system calls '${name}'`);
    return table;
  }

  /** Every table, this one first. */
  tables(): SyscallTable[] {
    return [...this.byName.values()].map(({ value }) => value);
  }

  /** Like `intercept`, for the calls of every table, those added later included. */
  interceptAll(interceptor: AnySyscallInterceptor): () => void {
    return this.addInterceptor(interceptor);
  }

  /** For a handler that runs the program's own code, such as a signal handler: what that throws is not made an errno. */
  runProgramCode<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof Error) this.dispatch.passing.add(error);
      throw error;
    }
  }

  private invokeBrk(address: Ptr): Ptr {
    checkSize(address, 'address');
    return Math.max(this.invoke(SYS_brk, [address]), 0);
  }
}
