import { readFileSync } from 'node:fs';

/** What `ulimit` allows this process. Sizes are in bytes. Only Linux tells. */
export function processLimit(name: 'address space' | 'data size' | 'stack size' | 'open files'): number | undefined {
  try {
    const limits = readFileSync('/proc/self/limits', 'latin1');
    return Number(new RegExp(`^Max ${name} +(\\d+)`, 'm').exec(limits)?.[1] ?? Infinity);
  } catch {
    return undefined;
  }
}
