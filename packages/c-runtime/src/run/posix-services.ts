// This file is loaded only for a program that imports from `undercroft:posix`.
import {
  type Database,
  encodeName,
  ENOSYS,
  ERANGE,
  type Platform,
  type Ptr,
  SystemError,
} from '@undercroft/platform-x86';
import { type Posix, posix } from '@undercroft/platform-x86/posix';
import type { Guest, Imports } from './guest.js';
import type { LooseCalls } from './loose-calls.js';

type Fields = readonly (string | number)[];

/** libc sets this bit in a handler's pointer, since to `rt_sigaction` the pointer 1 would mean "ignore". */
const FUNCTION_MARK = 0x80000000;

const alignedToWord = (size: number): number => Math.ceil(size / 4) * 4;

/** A host of the user's own may have only the three simpler look-ups. */
function findRecord({ host }: Platform, os: Posix, database: Database, key: string | number): Fields | undefined {
  const { services = {} } = host;
  if (services.findRecord) return key === '' ? undefined : services.findRecord(database, key);
  if (database === 'passwd' && services.users) {
    const user = os.lookupUser(key);
    return user && [user.name, 'x', user.uid, user.gid, '', user.home, user.shell];
  }
  if (database === 'passwd' || database === 'group' || typeof key === 'number' || !services.network) {
    throw new SystemError(ENOSYS);
  }
  const number = database === 'hosts' ? os.lookupHost(key) : os.lookupService(key, database);
  return number === undefined ? undefined : [key, number];
}

/** Lays fields out as `libc/src/posix/posix.h` describes, and returns the address of their list. */
function storeRecord({ memory }: Platform, fields: Fields, buffer: Ptr, size: number): Ptr {
  const values = fields.map((field) =>
    typeof field === 'string' ? encodeName(`${field}\0`) : new Uint8Array(Uint32Array.of(field).buffer),
  );
  const list = alignedToWord(buffer);
  let next = list + 4 * (values.length + 1);
  if (values.reduce((end, { length }) => end + alignedToWord(length), next) > buffer + size) {
    throw new SystemError(ERANGE);
  }
  values.forEach((value, i) => {
    memory.setU32(list + 4 * i, next);
    memory.writeBytes(next, value);
    next += alignedToWord(value.length);
  });
  memory.setU32(list + 4 * values.length, 0);
  return list;
}

/** What the C in `libc/src/posix` imports. Stored programs import these names, so none may change. */
export function posixServices(guest: Guest, calls: LooseCalls): Imports {
  const { platform } = guest;
  const { memory } = platform;
  const os = platform.use(posix);
  os.callHandlersWith(
    guest.untilEnded((handler, signal, info) => calls.call(handler & ~FUNCTION_MARK, [signal, info])),
  );
  return {
    systemCall: (number: number, ...args: number[]) => guest.syscall(number, ...args),
    findRecord(database: Ptr, name: Ptr, number: number, buffer: Ptr, size: number) {
      const key = name === 0 ? number >>> 0 : memory.readString(name >>> 0);
      try {
        const fields = findRecord(platform, os, memory.readString(database) as Database, key);
        return fields ? storeRecord(platform, fields, buffer >>> 0, size >>> 0) : 0;
      } catch (error) {
        if (error instanceof SystemError) return -error.errno;
        throw error;
      }
    },
  };
}
