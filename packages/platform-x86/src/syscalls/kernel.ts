import type { Host } from '../host/host.js';
import type { Layout, LayoutInput } from '../layout/layout.js';
import type { Memory } from '../memory/memory.js';
import type { Platform } from '../platform.js';
import type { Ptr } from '../types.js';
import { EFAULT } from '../linux/errno.js';
import type { Process } from './process.js';
import { fail, SystemError } from '../linux/system-error.js';
import type { SyscallDefinition, SyscallParam } from './table.js';

/** Takes unsigned words. It returns the result, or nothing for 0, and fails by throwing a `SystemError`. */
export type Handler = ((...args: number[]) => number) | ((...args: number[]) => void);

/** What handlers are written with: a way to register, and the caller's memory with `EFAULT` for a bad pointer. */
export class Kernel {
  readonly memory: Memory;
  readonly host: Host;

  constructor(
    readonly platform: Platform,
    readonly process: Process,
  ) {
    this.memory = platform.memory;
    this.host = platform.host;
  }

  /** Registers a call. `signature` is its name and then how a trace shows each argument: `'read int out uint'`. */
  define(number: number, signature: string, run: Handler, returns?: SyscallDefinition['returns']): void {
    const [name, ...params] = signature.split(' ') as [string, ...SyscallParam[]];
    const handler = (...args: number[]): number => {
      try {
        return run(...args) ?? 0;
      } catch (error) {
        if (error instanceof SystemError) return -error.errno;
        throw error;
      }
    };
    this.platform.syscalls.register({ number, name, params, returns, handler });
  }

  /** Returns `ptr` if the caller may use the range. Call it before doing anything that could not be undone. */
  checked(ptr: Ptr, size: number): Ptr {
    if (!this.platform.isMapped(ptr, size)) fail(EFAULT);
    this.memory.check(ptr, size);
    return ptr;
  }

  /** The caller's bytes, valid until the memory next grows. */
  view(ptr: Ptr, size: number): Uint8Array {
    return this.memory.view(this.checked(ptr, size), size);
  }

  load<T>(layout: Layout<T>, ptr: Ptr): T {
    return layout.read(this.memory, this.checked(ptr, layout.size));
  }

  /** Fills a struct; what `value` leaves out becomes zero. */
  store<T>(layout: Layout<T>, ptr: Ptr, value: LayoutInput<T>): void {
    this.view(ptr, layout.size).fill(0);
    layout.write(this.memory, ptr, value);
  }
}

/** Joins the halves of a signed 64-bit argument. */
export function joinWords(low: number, high: number): number {
  return (high | 0) * 2 ** 32 + low;
}
