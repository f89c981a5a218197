import type { Platform, Ptr } from '@undercroft/platform-x86';
import { LOWEST_ADDRESS } from '../conventions.js';
import { toWasiErrno } from '../wasi/errno.js';

/** A WebAssembly function, or one that stands in for it. A 64-bit integer is a bigint. */
export type WasmFunction = (...args: never[]) => unknown;

/** Functions to import, by name. */
export type Imports = Record<string, WasmFunction>;

/** A running module, as its imports see it. They are made first, so `exports` is empty until it starts. */
export class Guest {
  exports: WebAssembly.Exports = {};
  /** Set while libc's system call is on its way to the interceptors, which tells it from a library's. */
  callingFromLibc = false;

  constructor(readonly platform: Platform) {}

  /** Calls an exported function that takes and gives words. */
  call(name: string, ...args: number[]): number {
    return (this.exports[name] as (...args: number[]) => number)(...args) >>> 0;
  }

  /** The function that a C function pointer means, if it means one. */
  functionAt(pointer: Ptr): ((...args: unknown[]) => unknown) | undefined {
    const table = this.exports.__indirect_function_table as WebAssembly.Table;
    return (pointer < table.length && (table.get(pointer) as () => unknown)) || undefined;
  }

  get stackPointer(): WebAssembly.Global<'i32'> | undefined {
    return this.exports.__stack_pointer as WebAssembly.Global<'i32'> | undefined;
  }

  /** Takes up the stack at `pointer`, after an exception has left C's frames below it. */
  unwindTo(pointer: Ptr): void {
    const { stackPointer } = this;
    if (!stackPointer) return;
    // In a checked program those frames still have their red zones.
    if ('undercroft.unwinding' in this.exports) {
      stackPointer.value = Math.min(Math.max(stackPointer.value, LOWEST_ADDRESS), pointer);
      this.call('undercroft.unwinding');
    }
    stackPointer.value = pointer;
  }

  /** Makes a system call for libc. It gives the result, or a negated WASI errno. */
  syscall(number: number, ...args: number[]): number {
    this.callingFromLibc = true;
    const { ret, error } = this.platform.syscall(number, ...args);
    this.callingFromLibc = false;
    return error === 0 ? ret : -toWasiErrno(error);
  }
}
