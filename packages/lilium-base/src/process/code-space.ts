import type { Ptr } from '@undercroft/platform-x86';

/** A function that can be given a code address. */
export type Code = (...words: number[]) => unknown;

/** Where a thread stands while it is inside a system call. Resuming here returns from that call. */
export const SYSCALL_RETURN_ADDRESS = 0xf000_0000;

/** Addresses for functions, so that a function pointer fits a word. They lie above any index of a C function. */
export class CodeSpace {
  /** Finds the functions of a C program, whose pointers are indices in its own table. */
  foreign: ((address: Ptr) => Code | undefined) | undefined = undefined;
  private readonly byAddress = new Map<Ptr, Code>();
  private readonly addresses = new WeakMap<Code, Ptr>();

  /** The same function always has the same address. */
  addressOf(code: Code | null): Ptr {
    if (code === null) return 0;
    if (typeof code !== 'function') throw new TypeError(`expected a function or null, not ${typeof code}`);
    let address = this.addresses.get(code);
    if (address === undefined) {
      address = SYSCALL_RETURN_ADDRESS + (this.byAddress.size + 1) * 16;
      this.byAddress.set(address, code);
      this.addresses.set(code, address);
    }
    return address;
  }

  /** The function at an address, if it is executable. */
  at(address: Ptr): Code | undefined {
    if (address >= SYSCALL_RETURN_ADDRESS) return this.byAddress.get(address);
    const code = address === 0 ? undefined : this.foreign?.(address);
    if (code) this.addresses.set(code, address);
    return code;
  }
}
