import { type Platform, ProcessExit, type Ptr, SYS_exit } from '@undercroft/platform-x86';
import { LOWEST_ADDRESS } from '../conventions.js';
import { argumentsOf, environmentOf, staticList } from './strings.js';

/** A WebAssembly function, or one that stands in for it. A 64-bit integer is a bigint. */
export type WasmFunction = (...args: never[]) => unknown;

/** Functions to import, by name. */
export type Imports = Record<string, WasmFunction>;

/** A running module, as its imports see it. They are made first, so `exports` is empty until it starts. */
export class Guest {
  exports: WebAssembly.Exports = {};
  /** Where the program's stack starts, which is also its size. */
  stackTop: Ptr = 0;
  /** Set while libc's system call is on its way to the interceptors, which tells it from a library's. */
  callingFromLibc = false;
  /** Set once the program has exited or crashed. None of its code may run after that. */
  ended = false;
  private readonly lists: { argv?: Ptr; envp?: Ptr } = {};

  constructor(
    readonly platform: Platform,
    /** The number that the program's `errno.h` has for a Linux errno. */
    readonly toCErrno: (errno: number) => number,
  ) {
    platform.process.extend((before) => ({
      exiting: () => {
        this.ended = true;
        before.exiting();
      },
    }));
  }

  /** The program's arguments, as `main` gets them. */
  argv(): Ptr {
    return (this.lists.argv ??= staticList(this.platform, argumentsOf(this.platform.host)));
  }

  /** The environment that it started with. */
  envp(): Ptr {
    return (this.lists.envp ??= staticList(this.platform, environmentOf(this.platform.host)));
  }

  /** A function of the program's, for a library to hold. Once the program has ended it does nothing, and gives 0. */
  untilEnded<Args extends unknown[]>(run: (...args: Args) => unknown): (...args: Args) => unknown {
    return (...args) => (this.ended ? 0 : run(...args));
  }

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

  /** Makes a system call for libc. It gives the result, or a negated errno of Linux's. */
  syscall(number: number, ...args: number[]): number {
    this.callingFromLibc = true;
    const { ret, error } = this.platform.syscall(number, ...args);
    this.callingFromLibc = false;
    return error === 0 ? ret : -error;
  }

  /** Ends the program. */
  exit(status: number): never {
    this.syscall(SYS_exit, status);
    // Fault injection can fail even that call, and C must not go on.
    this.ended = true;
    throw new ProcessExit(status & 255);
  }
}
