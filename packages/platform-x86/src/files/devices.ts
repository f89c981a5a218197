import {
  EACCES,
  ENOSPC,
  exactStatus,
  failCall,
  type FileStatus,
  type HostFile,
  isType,
  O_ACCMODE,
  O_RDWR,
  O_TRUNC,
  type Platform,
  S_IFCHR,
  S_IFREG,
} from '../core.js';

const DESCRIPTOR = /^\/(?:dev\/std(in|out|err)|(?:dev|proc\/self)\/fd\/(\d+))$/;
const RANDOM_CHUNK = 65536;

/** Linux's numbers for the devices, major and minor in one. Each also serves as its file's number. */
const DEVICE_NUMBERS: Partial<Record<string, bigint>> = {
  '/dev/null': 0x103n,
  '/dev/zero': 0x105n,
  '/dev/full': 0x107n,
  '/dev/random': 0x108n,
  '/dev/urandom': 0x109n,
};

/** A file that is not on the host's disk. */
export interface Device {
  /** For its status. */
  readonly file: HostFile;
  open(flags: number): HostFile;
}

/** `file` with some members replaced. It keeps `file` open until it is closed itself. */
export function variantOf({ process }: Platform, file: HostFile, changes: Partial<HostFile>): HostFile {
  process.retain(file);
  const own = { ...changes, close: () => process.release(file) };
  return Object.create(file, Object.getOwnPropertyDescriptors(own)) as HostFile;
}

/** The device that every file system has at an absolute path, if there is one. */
export function deviceAt(platform: Platform, spelling: string): Device | undefined {
  if (!spelling.includes('/dev/') && !spelling.includes('/proc/')) return undefined;
  const path = spelling.replace(/\/(\.?\/)+/g, '/');
  const [, stream, number] = DESCRIPTOR.exec(path) ?? [];
  const fd = stream ? ['in', 'out', 'err'].indexOf(stream) : Number(number);
  if (platform.process.descriptors().includes(fd)) return descriptorDevice(platform, fd);
  const methods = memoryDevice(platform, path);
  if (!methods) return undefined;
  const [status, rdev = 0n] = [{ mode: S_IFCHR | 0o666 }, DEVICE_NUMBERS[path]];
  const stat = (): FileStatus => ({ ...status, exact: { ...exactStatus(status), ino: rdev, rdev } });
  const file = { seekable: true, seek: () => 0, stat, ...methods };
  return { file, open: () => file };
}

function memoryDevice({ host }: Platform, path: string): Pick<HostFile, 'read' | 'write'> | undefined {
  const zeros = (into: Uint8Array): number => into.fill(0).length;
  const discard = (from: Uint8Array): number => from.length;

  function random(into: Uint8Array): number {
    for (let done = 0; done < into.length; done += RANDOM_CHUNK) {
      const chunk = new Uint8Array(Math.min(into.length - done, RANDOM_CHUNK));
      host.random(chunk);
      into.set(chunk, done);
    }
    return into.length;
  }

  if (path === '/dev/null') return { read: () => 0, write: discard };
  if (path === '/dev/zero') return { read: zeros, write: discard };
  if (path === '/dev/full') return { read: zeros, write: () => failCall(ENOSPC) };
  return path === '/dev/urandom' || path === '/dev/random' ? { read: random, write: discard } : undefined;
}

/** As on Linux, opening a descriptor's name opens its file afresh: a regular one has a position of its own. */
function descriptorDevice(platform: Platform, fd: number): Device {
  const { file, flags: allowed } = platform.process.get(fd);
  return {
    file,
    open(flags) {
      if ((allowed & O_ACCMODE) !== O_RDWR && (flags & O_ACCMODE) !== (allowed & O_ACCMODE)) failCall(EACCES);
      if (!isType(file.stat(), S_IFREG)) return file;
      if (flags & O_TRUNC) file.truncate?.(0);
      return variantOf(platform, file, { seekable: true, seek: undefined });
    },
  };
}
