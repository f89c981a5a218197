import { EINVAL, EPERM } from '../linux/errno.js';
import { OPEN_MAX, RLIM_INFINITY, RLIMIT_AS, RLIMIT_CORE, RLIMIT_DATA, RLIMIT_NOFILE } from '../linux/flags.js';
import {
  SYS_exit,
  SYS_exit_group,
  SYS_getegid32,
  SYS_geteuid32,
  SYS_getgid32,
  SYS_getpid,
  SYS_getppid,
  SYS_getrandom,
  SYS_getuid32,
  SYS_sched_yield,
  SYS_setrlimit,
  SYS_ugetrlimit,
  SYS_uname,
} from '../linux/numbers.js';
import { rlimit, utsname } from '../linux/structs.js';
import { fail } from '../linux/system-error.js';
import { utf8Length } from '../memory/utf8.js';
import type { Machine } from './machine.js';

const RLIMIT_COUNT = 16;
const RANDOM_CHUNK = 65536;

/** Shortens text to what a field of `utsname` holds. */
function fitted(text: string): string {
  return utf8Length(text) > 64 ? fitted(text.slice(0, Math.min(text.length - 1, 64))) : text;
}

/** The calls about the process and the machine: exit, identity, limits and randomness. */
export function defineProcessCalls({ syscalls, process, host, memory, pages }: Machine): void {
  const { caller } = syscalls;
  const limits = Array.from({ length: RLIMIT_COUNT }, (_, resource) => {
    let limit = resource === RLIMIT_NOFILE ? OPEN_MAX : RLIM_INFINITY;
    if (resource === RLIMIT_AS || resource === RLIMIT_DATA) limit = Math.min(pages.maxBytes, limit);
    return { rlim_cur: limit, rlim_max: limit };
  });

  syscalls.define(SYS_exit, 'exit int', (status) => process.exit(status));
  syscalls.define(SYS_exit_group, 'exit_group int', (status) => process.exit(status));
  syscalls.define(SYS_getpid, 'getpid', () => host.pid);
  syscalls.offer(SYS_getppid, 'getppid', () => host.parentPid);
  syscalls.define(SYS_getuid32, 'getuid32', () => host.uid);
  syscalls.offer(SYS_geteuid32, 'geteuid32', () => host.uid);
  syscalls.define(SYS_getgid32, 'getgid32', () => host.gid);
  syscalls.offer(SYS_getegid32, 'getegid32', () => host.gid);
  syscalls.offer(SYS_sched_yield, 'sched_yield', () => 0);
  syscalls.define(SYS_ugetrlimit, 'ugetrlimit int ptr', (resource, ptr) =>
    caller.store(rlimit, ptr, limits[resource] ?? fail(EINVAL)),
  );
  syscalls.offer(SYS_setrlimit, 'setrlimit int ptr', (resource, ptr) => {
    const [old, wanted] = [limits[resource] ?? fail(EINVAL), caller.load(rlimit, ptr)];
    if (wanted.rlim_cur > wanted.rlim_max) fail(EINVAL);
    // A limit that nothing here would enforce is refused. No program leaves a core file, so that one always holds.
    const isKept = resource === RLIMIT_NOFILE || resource === RLIMIT_CORE || wanted.rlim_cur === old.rlim_cur;
    if (!isKept || wanted.rlim_max > old.rlim_max) fail(EPERM);
    limits[resource] = wanted;
    process.maxDescriptors = limits[RLIMIT_NOFILE].rlim_cur;
  });
  syscalls.define(SYS_uname, 'uname ptr', (ptr) => {
    const facts = host.system();
    const [sysname, nodename, release, version] = [facts.name, facts.hostname, facts.release, facts.version].map(
      fitted,
    );
    caller.store(utsname, ptr, { sysname, nodename, release, version, machine: 'i686' });
  });
  syscalls.define(SYS_getrandom, 'getrandom out uint hex', (ptr, size, flags) => {
    if (flags > 7) fail(EINVAL);
    caller.checked(ptr, size);
    // Browsers will not fill shared memory, nor more than one chunk at a time.
    for (let done = 0; done < size; done += RANDOM_CHUNK) {
      const chunk = new Uint8Array(Math.min(size - done, RANDOM_CHUNK));
      host.random(chunk);
      memory.writeBytes(ptr + done, chunk);
    }
    return size;
  });
}
