// A set of signals is a bigint, as in Linux's calls: bit 0 stands for signal 1.
import { NSIG, SIGKILL, SIGSTOP } from '../linux/index.js';

/** Whether `signal` is the number of one. */
export function isSignal(signal: number): boolean {
  return Number.isInteger(signal) && signal > 0 && signal < NSIG;
}

export function setOf(signals: readonly number[]): bigint {
  return signals.reduce((set, signal) => set | (1n << BigInt(signal - 1)), 0n);
}

export function has(set: bigint, signal: number): boolean {
  return ((set >> BigInt(signal - 1)) & 1n) !== 0n;
}

export function membersOf(set: bigint): number[] {
  const signals = [];
  for (let signal = 1; set >> BigInt(signal - 1) !== 0n; signal++) if (has(set, signal)) signals.push(signal);
  return signals;
}

/** The part of a set that can be blocked, caught or ignored. */
export function controllable(set: bigint): bigint {
  return set & ~setOf([SIGKILL, SIGSTOP]);
}
