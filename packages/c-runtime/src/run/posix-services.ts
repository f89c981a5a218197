// This file is loaded only for a program that imports from `undercroft:posix`.
import { EINVAL, type Ptr } from '@undercroft/platform-x86';
import { htonl, posix } from '@undercroft/platform-x86/posix';
import type { Guest, Imports } from './guest.js';

/** What the C in `libc/src/posix` imports. Stored programs import these names, so none may change. */
export function posixServices(guest: Guest): Imports {
  const { memory } = guest.platform;
  const os = guest.platform.use(posix);
  return {
    systemCall: (number: number, ...args: number[]) => guest.syscall(number, ...args),
    lookupHost(name: Ptr, result: Ptr) {
      const address = os.lookupHost(memory.readString(name >>> 0));
      if (address !== undefined) memory.setU32(result, htonl(address));
      return address !== undefined;
    },
    lookupService: (name: Ptr, protocol: Ptr) =>
      os.lookupService(memory.readString(name >>> 0), memory.readString(protocol) as 'tcp' | 'udp'),
    raise: (signal: number) => os.raise(signal),
    sigaction(signal: number, pointer: Ptr, ignore: number, restart: number) {
      const own = guest.functionAt(pointer);
      const handler = ignore ? 'ignore' : own ? guest.untilEnded(own) : 'default';
      return os.sigaction(signal, { handler, restart: restart !== 0 }) ? 0 : -EINVAL;
    },
  };
}
