import { checkSize } from '../errors.js';
import type { Claim, Installer } from '../plugins/installer.js';

const ENOSYS = 38;

/** What a system call gives: `error` is 0, or a positive errno with `ret` -1. A pointer in `ret` is never negative. */
export interface SyscallResult {
  readonly ret: number;
  readonly error: number;
}

/** How a trace shows an argument. `in` and `out` are buffers whose size is the next argument. */
export type SyscallParam = 'int' | 'uint' | 'hex' | 'octal' | 'ptr' | 'path' | 'in' | 'out';

/** One system call. */
export interface SyscallDefinition {
  readonly number: number;
  readonly name: string;
  readonly params?: readonly SyscallParam[];
  /** How a trace shows the result. The default is `int`. */
  readonly returns?: 'int' | 'ptr' | 'octal';
  /** Takes six unsigned words, and returns the result or a negated errno. */
  readonly handler: (...args: number[]) => number;
}

/** Stands between callers and handlers. It returns what a handler would, usually by calling `proceed`. */
export type SyscallInterceptor = (
  number: number,
  args: readonly number[],
  proceed: (args: readonly number[]) => number,
) => number;

/** The system calls of a platform, by their Linux i386 numbers. */
export class Syscalls {
  private readonly byNumber = new Map<number, Claim<SyscallDefinition>>();
  private interceptors: readonly SyscallInterceptor[] = [];

  /** @internal */
  constructor(private readonly installer: Installer) {}

  /** Adds a system call. Its number must be free. */
  register(definition: SyscallDefinition): void {
    const { number, name } = definition;
    checkSize(number, `the number of system call '${name}'`);
    this.installer.claim(this.byNumber, number, definition, `system call ${number} as '${name}'`);
  }

  /** The system call with this number or name, if there is one. */
  find(call: number | string): SyscallDefinition | undefined {
    if (typeof call === 'number') return this.byNumber.get(call)?.value;
    return [...this.byNumber.values()].find(({ value }) => value.name === call)?.value;
  }

  /** Passes every call through `interceptor`, the newest first. Returns a function that removes it. */
  intercept(interceptor: SyscallInterceptor): () => void {
    this.interceptors = [interceptor, ...this.interceptors];
    return () => {
      this.interceptors = this.interceptors.filter((other) => other !== interceptor);
    };
  }

  /** @internal */
  call(number: number, args: readonly number[]): SyscallResult {
    if (args.length > 6) return { ret: -1, error: -1 };
    const words = [0, 0, 0, 0, 0, 0];
    args.forEach((arg, i) => {
      // An `int` argument may be negative; anything wider would be cut silently.
      checkSize((arg | 0) === arg ? 0 : arg, `argument ${i + 1} of system call ${number}`);
      words[i] = arg >>> 0;
    });
    const result = this.dispatch(number, words, this.interceptors, 0);
    return result < 0 ? { ret: -1, error: -result } : { ret: result, error: 0 };
  }

  private dispatch(
    number: number,
    args: readonly number[],
    chain: readonly SyscallInterceptor[],
    depth: number,
  ): number {
    if (depth < chain.length)
      return chain[depth](number, args, (next) => this.dispatch(number, next, chain, depth + 1));
    const entry = this.byNumber.get(number);
    return entry ? entry.value.handler(...args) : -ENOSYS;
  }
}
