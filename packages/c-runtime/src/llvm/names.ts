// A file's name may hold any bytes. Those that are not UTF-8 travel as the platform's `decodeName` escapes them.
import { encodeName } from '@undercroft/platform-x86/linux';

export { decodeName } from '@undercroft/platform-x86/linux';

/** The bytes of a name, which `node:fs` takes for a path. */
export function nameBytes(name: string): Buffer {
  return Buffer.from(encodeName(name));
}
