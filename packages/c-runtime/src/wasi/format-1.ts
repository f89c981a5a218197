import { SYS_open } from '@undercroft/platform-x86';
import type { Guest, Imports } from '../run/guest.js';
import { toWasiErrno } from './errno.js';

/** A system call that gives its result, or a negated errno of WASI's. */
export function formatOneSyscall(guest: Guest, number: number, ...args: number[]): number {
  const result = guest.syscall(number, ...args);
  return result < 0 ? -toWasiErrno(-result) : result;
}

/** What a program of format 1 imports from `undercroft`, beyond what today's do. */
export function formatOneServices(guest: Guest): Imports {
  return {
    syscall: (number: number, ...args: number[]) => formatOneSyscall(guest, number, ...args),
    open: (...args: number[]) => formatOneSyscall(guest, SYS_open, ...args),
  };
}
