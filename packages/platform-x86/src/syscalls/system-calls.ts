import { ProcessExit } from '../errors.js';
import { utf8Length } from '../memory/utf8.js';
import { EINTR, EINVAL, EOVERFLOW } from '../linux/errno.js';
import {
  CLOCK_MONOTONIC,
  CLOCK_REALTIME,
  CLOCK_THREAD_CPUTIME_ID,
  OPEN_MAX,
  RLIM_INFINITY,
  RLIMIT_AS,
  RLIMIT_DATA,
  RLIMIT_NOFILE,
} from '../linux/flags.js';
import type { Kernel } from './kernel.js';
import {
  SYS_clock_gettime,
  SYS_clock_gettime64,
  SYS_exit,
  SYS_exit_group,
  SYS_getgid32,
  SYS_getpid,
  SYS_getrandom,
  SYS_gettimeofday,
  SYS_getuid32,
  SYS_nanosleep,
  SYS_ugetrlimit,
  SYS_uname,
} from '../linux/numbers.js';
import { rlimit, timespec, timespec64, timeval, utsname } from '../linux/structs.js';
import { fail } from '../linux/system-error.js';

const SECOND = 1_000_000_000n;
const RLIMIT_COUNT = 16;
const RANDOM_CHUNK = 65536;

function split(nanoseconds: bigint): { tv_sec: number; tv_nsec: number } {
  const tv_sec = Number(nanoseconds / SECOND);
  return tv_sec < 2 ** 31 ? { tv_sec, tv_nsec: Number(nanoseconds % SECOND) } : fail(EOVERFLOW);
}

/** Shortens text to what a field of `utsname` holds. */
function fitted(text: string): string {
  return utf8Length(text) > 64 ? fitted(text.slice(0, Math.min(text.length - 1, 64))) : text;
}

/** The calls about the process and the machine: exit, identity, limits, time and randomness. */
export function defineSystemCalls(kernel: Kernel): void {
  const { host, process } = kernel;
  const { clock } = host;

  function exit(status: number): never {
    throw new ProcessExit(status & 0xff);
  }

  function time(id: number): bigint {
    if (id > CLOCK_THREAD_CPUTIME_ID) fail(EINVAL);
    if (id === CLOCK_REALTIME) return clock.now();
    return id === CLOCK_MONOTONIC || !clock.cpuTime ? clock.monotonic() : clock.cpuTime();
  }

  kernel.define(SYS_exit, 'exit int', exit);
  kernel.define(SYS_exit_group, 'exit_group int', exit);
  kernel.define(SYS_getpid, 'getpid', () => host.pid);
  kernel.define(SYS_getuid32, 'getuid32', () => host.uid);
  kernel.define(SYS_getgid32, 'getgid32', () => host.gid);
  kernel.define(SYS_ugetrlimit, 'ugetrlimit int ptr', (resource, ptr) => {
    if (resource >= RLIMIT_COUNT) fail(EINVAL);
    let limit = resource === RLIMIT_NOFILE ? OPEN_MAX : RLIM_INFINITY;
    if (resource === RLIMIT_AS || resource === RLIMIT_DATA) limit = Math.min(kernel.platform.pages.maxBytes, limit);
    kernel.store(rlimit, ptr, { rlim_cur: limit, rlim_max: limit });
  });
  kernel.define(SYS_uname, 'uname ptr', (ptr) => {
    const facts = host.system();
    const [sysname, nodename, release, version] = [facts.name, facts.hostname, facts.release, facts.version].map(
      fitted,
    );
    kernel.store(utsname, ptr, { sysname, nodename, release, version, machine: 'i686' });
  });
  kernel.define(SYS_clock_gettime, 'clock_gettime int ptr', (id, ptr) => kernel.store(timespec, ptr, split(time(id))));
  kernel.define(SYS_clock_gettime64, 'clock_gettime64 int ptr', (id, ptr) => {
    const now = time(id);
    kernel.store(timespec64, ptr, { tv_sec: now / SECOND, tv_nsec: now % SECOND });
  });
  kernel.define(SYS_gettimeofday, 'gettimeofday ptr ptr', (ptr, zone) => {
    const { tv_sec, tv_nsec } = split(clock.now());
    if (zone !== 0) kernel.view(zone, 8).fill(0);
    if (ptr !== 0) kernel.store(timeval, ptr, { tv_sec, tv_usec: Math.floor(tv_nsec / 1000) });
  });
  kernel.define(SYS_nanosleep, 'nanosleep ptr ptr', (wanted, remaining) => {
    const { tv_sec, tv_nsec } = kernel.load(timespec, wanted);
    if (tv_sec < 0 || tv_nsec >>> 0 >= 1e9) fail(EINVAL);
    const left = process.hooks.sleep(BigInt(tv_sec) * SECOND + BigInt(tv_nsec));
    if (left === 0n) return;
    if (remaining !== 0) kernel.store(timespec, remaining, split(left));
    fail(EINTR);
  });
  kernel.define(SYS_getrandom, 'getrandom out uint hex', (ptr, size, flags) => {
    if (flags > 7) fail(EINVAL);
    kernel.checked(ptr, size);
    // Browsers will not fill shared memory, nor more than one chunk at a time.
    for (let done = 0; done < size; done += RANDOM_CHUNK) {
      const chunk = new Uint8Array(Math.min(size - done, RANDOM_CHUNK));
      host.random(chunk);
      kernel.memory.writeBytes(ptr + done, chunk);
    }
    return size;
  });
}
