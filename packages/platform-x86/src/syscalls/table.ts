import { asCallback, asNumber, asText, wrongType } from '../arguments.js';
import { checkSize, MemoryFault } from '../errors.js';
import { EFAULT, ENOSYS } from '../linux/errno.js';
import { SystemError } from '../linux/system-error.js';
import type { Claim, Registrar } from '../registrar.js';

/** How a trace shows an argument. `in` and `out` are buffers whose size is the next argument. */
export type SyscallParam = 'int' | 'uint' | 'hex' | 'octal' | 'ptr' | 'path' | 'in' | 'out';

/** Takes six unsigned words, and returns the result, or nothing for 0. It fails by throwing a `SystemError`. */
export type SyscallHandler = ((...args: number[]) => number) | ((...args: number[]) => void);

/** One system call. */
export interface SyscallDefinition<Handler = (...args: number[]) => number> {
  readonly number: number;
  readonly name: string;
  readonly params?: readonly SyscallParam[];
  /** How a trace shows the result. The default is `int`. */
  readonly returns?: 'int' | 'ptr' | 'octal';
  /** Takes six unsigned words, and returns the result or a negated errno. */
  readonly handler: Handler;
}

/** Stands between callers and handlers. It returns what a handler would, usually by calling `proceed`. */
export type SyscallInterceptor = (
  number: number,
  args: readonly number[],
  proceed: (args: readonly number[]) => number,
) => number;

/** An interceptor of every table's calls, which is also told the table. */
export type AnySyscallInterceptor = (...args: [...Parameters<SyscallInterceptor>, table: SyscallTable]) => number;

/** A table of system calls that are not Linux's, with error numbers of its own. Errors are positive here. */
export interface SyscallTableOptions {
  /** Unique on a platform. */
  readonly name: string;
  /** The error for a number that has no call. */
  readonly unknownCall: number;
  /** The error for a pointer that leads nowhere. */
  readonly badPointer: number;
  /** The name and message of an error, for a trace. */
  readonly describeError?: (error: number) => { readonly name: string; readonly message: string } | undefined;
  /** The error with this name, for fault injection. */
  readonly errorNamed?: (name: string) => number | undefined;
}

export const LINUX: SyscallTableOptions = { name: 'linux', unknownCall: ENOSYS, badPointer: EFAULT };

/** What the tables of one platform share. */
export interface Dispatch {
  readonly registrar: Registrar;
  /** The newest first. One with no `table` sees them all. */
  interceptors: readonly { readonly run: AnySyscallInterceptor; readonly table?: SyscallTable }[];
  /** Errors of the program's own code, thrown while a call was running it. They are no failure of that call. */
  readonly passing: WeakSet<object>;
}

/** System calls by number. This is the one place where a failure that was thrown becomes an error number. */
export class SyscallTable implements Iterable<SyscallDefinition> {
  private readonly claimed = new Map<number, Claim<SyscallDefinition>>();
  private readonly offered = new Map<number, Claim<SyscallDefinition>>();

  /** @internal */
  constructor(
    /** @internal */
    protected readonly dispatch: Dispatch,
    /** Its name and its errors. */
    readonly options: SyscallTableOptions,
  ) {}

  /**
   * Adds a system call, whose number must be free. Its handler may also fail by throwing a `SystemError`, and its
   * access through NULL or outside the memory fails the call with `EFAULT`.
   */
  register(definition: SyscallDefinition<SyscallHandler>): void {
    this.add(this.claimed, definition);
  }

  /** A short `register`. `signature` is the call's name and then its `params`: `'read int out uint'`. */
  define(number: number, signature: string, handler: SyscallHandler, returns?: SyscallDefinition['returns']): void {
    this.add(this.claimed, { ...parse(signature), number, handler, returns });
  }

  /** Like `define`, but it gives way to whoever registers the number: for a call that others may be supplying already. */
  offer(number: number, signature: string, handler: SyscallHandler): void {
    this.add(this.offered, { ...parse(signature), number, handler });
  }

  /** The system call with this number or name, if there is one. */
  find(call: number | string): SyscallDefinition | undefined {
    if (typeof call === 'number') return (this.claimed.get(call) ?? this.offered.get(call))?.value;
    asText(call, 'call');
    return [...this].find(({ name }) => name === call);
  }

  /** Each system call. */
  *[Symbol.iterator](): Iterator<SyscallDefinition> {
    for (const { value } of new Map([...this.offered, ...this.claimed]).values()) yield value;
  }

  /** Passes this table's calls through `interceptor`, the newest first. Returns a function that removes it. */
  intercept(interceptor: SyscallInterceptor): () => void {
    return this.addInterceptor(interceptor, this);
  }

  /** Whether any interceptor would see a call. While none would, a library may skip `invoke` for its own functions. */
  get isIntercepted(): boolean {
    const { interceptors } = this.dispatch;
    return interceptors.length > 0 && interceptors.some(({ table = this }) => table === this);
  }

  /**
   * Makes a call through the interceptors, and returns its result or a negated error.
   * `handler` stands in for the registered one, for a caller that holds the arguments in a richer form.
   */
  invoke(number: number, args: readonly number[], handler?: SyscallHandler): number {
    number = asNumber(number, 'number');
    if (!Array.isArray(args) || args.length > 6) throw wrongType('args', 'at most six words', args);
    if (handler !== undefined) asCallback(handler, 'handler');
    const words = [0, 0, 0, 0, 0, 0];
    args.forEach((arg: number, i) => {
      // An `int` argument may be negative; anything wider would be cut silently.
      if (typeof arg !== 'number' || (arg | 0) !== arg) checkSize(arg, `argument ${i + 1} of system call ${number}`);
      words[i] = arg >>> 0;
    });
    const chain = this.dispatch.interceptors;
    const step = (depth: number, given: readonly number[]): number => {
      if (depth === chain.length) {
        const found = handler ? this.guarded(handler) : this.find(number)?.handler;
        return found ? found(...given) : -this.options.unknownCall;
      }
      const { run, table = this } = chain[depth];
      const proceed = (next: readonly number[]): number => step(depth + 1, next);
      return table === this ? this.settle(() => run(number, given, proceed, this), false) : proceed(given);
    };
    return step(0, words);
  }

  /** @internal */
  protected addInterceptor(run: AnySyscallInterceptor, table?: SyscallTable): () => void {
    const { dispatch } = this;
    const entry = { run: asCallback(run, 'interceptor'), table };
    dispatch.interceptors = [entry, ...dispatch.interceptors];
    return dispatch.registrar.undoWith(() => {
      dispatch.interceptors = dispatch.interceptors.filter((other) => other !== entry);
    });
  }

  private add(registry: Map<number, Claim<SyscallDefinition>>, definition: SyscallDefinition<SyscallHandler>): void {
    const name = asText(definition?.name, "a system call's name");
    const { number, handler, returns = 'int' } = definition;
    if (!['int', 'ptr', 'octal'].includes(returns)) throw wrongType('returns', "'int', 'ptr' or 'octal'", returns);
    checkSize(number, `the number of system call '${name}'`);
    const guarded = { ...definition, handler: this.guarded(asCallback(handler, 'handler').bind(definition)) };
    this.dispatch.registrar.claim(registry, number, guarded, `system call ${number} as '${name}'`);
  }

  private guarded(handler: SyscallHandler): (...args: number[]) => number {
    return (...args) => this.settle(() => handler(...args) ?? 0, true);
  }

  /** An interceptor may be running the program's own code, so only a handler's bad pointers are the caller's. */
  private settle(work: () => number, isHandler: boolean): number {
    let result;
    try {
      result = work();
    } catch (error) {
      if (this.dispatch.passing.has(error as object)) throw error;
      if (error instanceof SystemError) return -error.errno;
      const isBadPointer = error instanceof MemoryFault && (error.kind === 'null' || error.kind === 'out-of-bounds');
      if (isHandler && isBadPointer) return -this.options.badPointer;
      throw error;
    }
    if (typeof result !== 'number') throw wrongType("a system call's result", 'a number', result);
    return result;
  }
}

function parse(signature: string): { name: string; params: SyscallParam[] } {
  const [name, ...params] = asText(signature, 'signature').split(' ') as [string, ...SyscallParam[]];
  return { name, params };
}
