import { MemoryFault, type Ptr } from '@undercroft/platform-x86';
import type { CallContext } from '@undercroft/platform-x86/abi';
import type { Lilium } from '../plugin.js';
import type { Code } from '../process/code-space.js';
import { onProgramEnd } from '../support/program-end.js';

/** Finds a C program's functions by their pointers. A subsystem may keep one, which does nothing once the program ends. */
export function programCode(context: CallContext<Lilium>): (address: Ptr) => Code | undefined {
  const found = new Map<Ptr, Code>();
  let hasEnded = false;
  onProgramEnd(context.platform, () => (hasEnded = true));
  return (address) => {
    const code = functionAt(context, address);
    if (code && !found.has(address)) found.set(address, (...words) => (hasEnded ? 0 : code(...words)));
    return found.get(address);
  };
}

function functionAt(context: CallContext<Lilium>, address: Ptr): Code | undefined {
  try {
    return context.callback('LiliumCode', address) ?? undefined;
  } catch (error) {
    // To Lilium, a pointer to no function is an ordinary error.
    if (error instanceof MemoryFault) return undefined;
    throw error;
  }
}
