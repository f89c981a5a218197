import { isIPv4 } from 'node:net';
import type { HostFile } from '../host/files.js';
import type { HostLocks, HostServices, RegionLock, User } from '../host/services.js';
import { EACCES, ENOSYS } from '../linux/errno.js';
import { F_GETLK, F_SETLK, F_UNLCK, LOCK_NB } from '../linux/posix-constants.js';
import { fail } from '../linux/system-error.js';
import { nativeChildren } from './children.js';
import { findGroup, findHost, findService, findUser } from './databases.js';
import { type Libc, type LibcLoader, pollNative } from './libc.js';
import { openSocket, openSocketPair } from './network.js';
import { nativeSignals, signalProblem } from './signals.js';

const FLOCK = { size: 32, start: 8, length: 16, pid: 24 };
const NETWORK_OFF = 'sockets are turned off for this program';
const EXEC_OFF = 'running other programs is turned off for this program';

function nativeLocks(loader: LibcLoader): HostLocks {
  function control(file: HostFile, command: number, { type, start, length }: RegionLock): Buffer {
    const libc = loader.get();
    const flock = Buffer.alloc(FLOCK.size);
    flock.writeInt16LE(type);
    flock.writeBigInt64LE(start, FLOCK.start);
    flock.writeBigInt64LE(length, FLOCK.length);
    libc.checked(libc.fcntl(file.nativeFd ?? fail(ENOSYS), command, 'void *', flock));
    return flock;
  }

  return {
    set: (file, lock) => void control(file, F_SETLK, lock),
    setWhole(file, operation) {
      const libc = loader.get();
      libc.checked(libc.flock(file.nativeFd ?? fail(ENOSYS), operation | LOCK_NB));
    },
    test(file, lock) {
      const flock = control(file, F_GETLK, lock);
      const type = flock.readInt16LE();
      if (type === F_UNLCK) return undefined;
      const [start, length] = [flock.readBigInt64LE(FLOCK.start), flock.readBigInt64LE(FLOCK.length)];
      return { type, start, length, pid: flock.readInt32LE(FLOCK.pid) };
    },
  };
}

/** What Node lacks, from the real C library. Nothing is loaded until it is used. */
export function nativeServices(
  loader: LibcLoader,
  { network, bindAddress, exec }: { readonly network: boolean; readonly bindAddress: string; readonly exec: boolean },
): HostServices {
  if (!isIPv4(bindAddress)) {
    throw new TypeError(`bindAddress must be an IPv4 address such as 127.0.0.1, not ${JSON.stringify(bindAddress)}`);
  }
  const passiveAddress = Buffer.from(bindAddress.split('.').map(Number)).readUInt32BE();
  const forNetwork = (): Libc => (network ? loader.get() : fail(EACCES, NETWORK_OFF));
  return {
    network: {
      socket: (protocol) => openSocket(forNetwork(), protocol, passiveAddress),
      socketPair: (type) => openSocketPair(loader.get(), type),
      lookupHost: (name) => findHost(forNetwork(), name)?.[1],
      lookupService: (name, protocol) => findService(forNetwork(), name, protocol)?.[1],
    },
    locks: nativeLocks(loader),
    signals: nativeSignals(loader),
    children: nativeChildren(() => (exec ? loader.get() : fail(EACCES, EXEC_OFF))),
    users(who): User | undefined {
      const record = findUser(loader.get(), who);
      if (!record) return undefined;
      const [name, , uid, gid, , home, shell] = record;
      return { name, uid, gid, home, shell };
    },
    findRecord(database, key) {
      if (database === 'passwd') return findUser(loader.get(), key);
      if (database === 'group') return findGroup(loader.get(), key);
      return database === 'hosts' ? findHost(forNetwork(), key) : findService(forNetwork(), key, database);
    },
    poll: (waits, milliseconds) => pollNative(loader.get(), waits, milliseconds),
    whyUnavailable(service) {
      if (service === 'network' && !network) return NETWORK_OFF;
      if (service === 'children' && !exec) return EXEC_OFF;
      return service === 'signals' ? signalProblem(loader) : loader.problem();
    },
  };
}
