import type { HostFile } from '../host/files.js';
import type { HostLocks, HostServices, RegionLock, User } from '../host/services.js';
import { parseAddress } from '../posix/addresses.js';
import { F_GETLK, F_SETLK, F_UNLCK } from '../linux/posix-constants.js';
import { EACCES, ENOSYS, ERANGE } from '../linux/errno.js';
import { fail } from '../linux/system-error.js';
import { type Libc, type LibcLoader, pollNative } from './libc.js';
import { nativeNetwork } from './network.js';
import { nativeSignals, signalProblem } from './signals.js';

const FLOCK = { size: 32, start: 8, length: 16, pid: 24 };
const PASSWD = { size: 48, name: 0, uid: 16, gid: 20, home: 32, shell: 40 };
const NETWORK_OFF = 'sockets are turned off for this program';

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
    test(file, lock) {
      const flock = control(file, F_GETLK, lock);
      const type = flock.readInt16LE();
      if (type === F_UNLCK) return undefined;
      const [start, length] = [flock.readBigInt64LE(FLOCK.start), flock.readBigInt64LE(FLOCK.length)];
      return { type, start, length, pid: flock.readInt32LE(FLOCK.pid) };
    },
  };
}

function findUser(libc: Libc, who: string | number): User | undefined {
  if (typeof who === 'number' && who >>> 0 !== who) return undefined;
  const find = typeof who === 'number' ? libc.getpwuid_r : libc.getpwnam_r;
  const entry = Buffer.alloc(PASSWD.size);
  const found = new BigUint64Array(1);
  for (let size = 4096; ; size *= 4) {
    const strings = Buffer.alloc(size);
    if (find(who, entry, strings, size, found) === ERANGE) continue;
    if (found[0] === 0n) return undefined;
    // The entry points into `strings`. Reading through the buffer keeps it from being collected meanwhile.
    const text = (field: number): string => {
      const start = Number(entry.readBigUInt64LE(field) - libc.addressOf(strings));
      return start >= 0 && start < size ? strings.toString('utf8', start, strings.indexOf(0, start)) : '';
    };
    const [uid, gid] = [entry.readUInt32LE(PASSWD.uid), entry.readUInt32LE(PASSWD.gid)];
    return { name: text(PASSWD.name), uid, gid, home: text(PASSWD.home), shell: text(PASSWD.shell) };
  }
}

/** What Node lacks, from the real C library. Nothing is loaded until it is used. */
export function nativeServices(
  loader: LibcLoader,
  options: { readonly network: boolean; readonly bindAddress: string },
): HostServices {
  const { network, bindAddress } = options;
  const passiveAddress = parseAddress(bindAddress);
  if (passiveAddress === undefined) {
    throw new TypeError(`bindAddress must be an IPv4 address such as 127.0.0.1, not ${JSON.stringify(bindAddress)}`);
  }
  return {
    network: nativeNetwork(() => (network ? loader.get() : fail(EACCES, NETWORK_OFF)), passiveAddress),
    locks: nativeLocks(loader),
    signals: nativeSignals(loader),
    users: (who) => findUser(loader.get(), who),
    poll: (waits, milliseconds) => pollNative(loader.get(), waits, milliseconds),
    whyUnavailable(service) {
      if (service === 'network' && !network) return NETWORK_OFF;
      return service === 'signals' ? signalProblem(loader) : loader.problem();
    },
  };
}
