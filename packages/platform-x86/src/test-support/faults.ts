import { expect } from 'vitest';
import { MemoryFault } from '../errors.js';

/** The MemoryFault that `work` must throw. */
export function faultOf(work: () => unknown): MemoryFault {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(MemoryFault);
    return error as MemoryFault;
  }
  throw new Error('no fault was thrown');
}
