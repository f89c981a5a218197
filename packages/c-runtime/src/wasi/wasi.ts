// WASI preview 1 as system calls, for foreign modules and programs of format 1. It keeps no state of its own.
import type { Guest, Imports } from '../run/guest.js';
import { descriptorFunctions } from './descriptors.js';
import { pathFunctions } from './paths.js';
import { processFunctions } from './process.js';

export { wasiImport } from './calls.js';
export { formatOneServices } from './format-1.js';
export { preopen } from './paths.js';

/** The functions that need no plugin. The rest are in `posix.ts`. */
export function wasiFunctions(guest: Guest): Imports {
  return { ...descriptorFunctions(guest), ...pathFunctions(guest), ...processFunctions(guest) };
}
