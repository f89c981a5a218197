import { createRequire } from 'node:module';
import { EINTR, ENOSYS } from '../linux/errno.js';
import { fail, isErrno } from '../linux/system-error.js';

/** The processors on which Linux has the struct layouts that this folder assumes, and the constants of i386. */
const PROCESSORS = ['x64', 'arm64'];

const POLLFD = { size: 8, events: 4, revents: 6 };

const PROTOTYPES = {
  socket: 'int socket(int, int, int)',
  socketpair: 'int socketpair(int, int, int, void *)',
  bind: 'int bind(int, void *, uint32_t)',
  listen: 'int listen(int, int)',
  accept4: 'int accept4(int, void *, void *, int)',
  connect: 'int connect(int, void *, uint32_t)',
  sendto: 'long sendto(int, void *, size_t, int, void *, uint32_t)',
  recvfrom: 'long recvfrom(int, void *, size_t, int, void *, void *)',
  getsockname: 'int getsockname(int, void *, void *)',
  getpeername: 'int getpeername(int, void *, void *)',
  getsockopt: 'int getsockopt(int, int, int, void *, void *)',
  setsockopt: 'int setsockopt(int, int, int, void *, uint32_t)',
  shutdown: 'int shutdown(int, int)',
  close: 'int close(int)',
  pipe2: 'int pipe2(void *, int)',
  flock: 'int flock(int, int)',
  poll: 'int poll(void *, unsigned long, int)',
  fcntl: 'int fcntl(int, int, ...)',
  ioctl: 'int ioctl(int, unsigned long, ...)',
  lseek: 'int64_t lseek(int, int64_t, int)',
  mkfifo: 'int mkfifo(void *, uint32_t)',
  futimens: 'int futimens(int, void *)',
  utimensat: 'int utimensat(int, void *, void *, int)',
  sigaction: 'int sigaction(int, void *, void *)',
  getaddrinfo: 'int getaddrinfo(const char *, const char *, void *, void *)',
  freeaddrinfo: 'void freeaddrinfo(uintptr_t)',
  getnameinfo: 'int getnameinfo(void *, uint32_t, void *, uint32_t, void *, uint32_t, int)',
  getservbyname_r: 'int getservbyname_r(const char *, const char *, void *, void *, size_t, void *)',
  getservbyport_r: 'int getservbyport_r(int, const char *, void *, void *, size_t, void *)',
  getgrnam_r: 'int getgrnam_r(const char *, void *, void *, size_t, void *)',
  getgrgid_r: 'int getgrgid_r(uint32_t, void *, void *, size_t, void *)',
  getpwnam_r: 'int getpwnam_r(const char *, void *, void *, size_t, void *)',
  getpwuid_r: 'int getpwuid_r(uint32_t, void *, void *, size_t, void *)',
  posix_spawn: 'int posix_spawn(void *, const char *, void *, void *, void *, void *)',
  posix_spawnattr_init: 'int posix_spawnattr_init(void *)',
  posix_spawnattr_setflags: 'int posix_spawnattr_setflags(void *, short)',
  posix_spawnattr_setsigmask: 'int posix_spawnattr_setsigmask(void *, void *)',
  posix_spawnattr_setsigdefault: 'int posix_spawnattr_setsigdefault(void *, void *)',
  posix_spawn_file_actions_init: 'int posix_spawn_file_actions_init(void *)',
  posix_spawn_file_actions_destroy: 'int posix_spawn_file_actions_destroy(void *)',
  posix_spawn_file_actions_adddup2: 'int posix_spawn_file_actions_adddup2(void *, int, int)',
  posix_spawn_file_actions_addclose: 'int posix_spawn_file_actions_addclose(void *, int)',
  posix_spawn_file_actions_addchdir_np: 'int posix_spawn_file_actions_addchdir_np(void *, void *)',
  waitpid: 'int waitpid(int, void *, int)',
  kill: 'int kill(int, int)',
  umask: 'uint32_t umask(uint32_t)',
  strlen: 'size_t strlen(uintptr_t)',
  memcpy: 'void memcpy(void *, uintptr_t, size_t)',
};

type NativeFunction = (...args: unknown[]) => number;

/** What is used of koffi. It is declared here so that the package compiles without it. */
interface Koffi {
  load(path: null): { func(prototype: string): NativeFunction; symbol(name: string): unknown };
  address(pointer: unknown): bigint;
  errno(): number;
}

/** The real C library. */
export type Libc = Readonly<Record<keyof typeof PROTOTYPES, NativeFunction>> & {
  /** Returns a call's result, or fails with the real `errno` if it is negative. */
  checked(result: number): number;
  /** The address of a function of the library, or of a buffer. */
  addressOf(thing: string | Buffer): bigint;
  /** A copy of native memory. */
  peek(address: bigint, size: number): Buffer;
};

function bind(koffi: Koffi): Libc {
  const library = koffi.load(null);

  /** Each is bound at its first call, so that a library which lacks one still serves for the rest. */
  function lazily(prototype: string): NativeFunction {
    let bound: NativeFunction | undefined;
    return (...args) => {
      try {
        bound ??= library.func(prototype);
      } catch {
        fail(ENOSYS, `the C library lacks ${prototype}`);
      }
      return bound(...args);
    };
  }

  const entries = Object.entries(PROTOTYPES).map(([name, prototype]) => [name, lazily(prototype)]);
  const functions = Object.fromEntries(entries) as Record<keyof typeof PROTOTYPES, NativeFunction>;
  return {
    ...functions,
    checked: (result) => (result < 0 ? fail(koffi.errno()) : result),
    addressOf: (thing) => koffi.address(typeof thing === 'string' ? library.symbol(thing) : thing),
    peek(address, size) {
      const copy = Buffer.alloc(size);
      functions.memcpy(copy, address, size);
      return copy;
    },
  };
}

/** Waits until one of some real descriptors has one of its events, and returns the events of each. */
export function pollNative(
  libc: Libc,
  waits: readonly { nativeFd: number; events: number }[],
  milliseconds: number,
): number[] {
  const list = Buffer.alloc(waits.length * POLLFD.size);
  waits.forEach(({ nativeFd, events }, i) => {
    list.writeInt32LE(nativeFd, i * POLLFD.size);
    list.writeUInt16LE(events, i * POLLFD.size + POLLFD.events);
  });
  try {
    libc.checked(libc.poll(list, waits.length, milliseconds));
  } catch (error) {
    if (!isErrno(error, EINTR)) throw error;
  }
  return waits.map((_, i) => list.readUInt16LE(i * POLLFD.size + POLLFD.revents));
}

/** Loads the C library when it is first needed. */
export class LibcLoader {
  private outcome: Libc | string | undefined = undefined;

  /** The library. If it cannot be had, this fails with `ENOSYS` and the reason. */
  get(): Libc {
    const outcome = (this.outcome ??= load());
    return typeof outcome === 'string' ? fail(ENOSYS, outcome) : outcome;
  }

  /** Why the library cannot be had, if it cannot. */
  problem(): string | undefined {
    const outcome = (this.outcome ??= load());
    return typeof outcome === 'string' ? outcome : undefined;
  }
}

function load(): Libc | string {
  if (process.platform !== 'linux' || !PROCESSORS.includes(process.arch)) {
    return `this needs Linux on ${PROCESSORS.join(' or ')}, not ${process.platform} on ${process.arch}`;
  }
  try {
    return bind(createRequire(import.meta.url)('koffi') as Koffi);
  } catch (error) {
    return `this needs the optional package koffi, which did not load: ${(error as Error).message.split('\n')[0]}`;
  }
}
