import {
  decodeName,
  failCall,
  type HostChildren,
  type HostFile,
  type InheritedDescriptor,
  isErrno,
  isType,
  type OpenFile,
  PAGE_SIZE,
  type Platform,
  type Ptr,
} from '../core.js';
import * as C from '../linux/index.js';
import type { Children } from './children.js';
import type { Relays } from './relays.js';
import { loadSignalSet } from './signal-calls.js';
import type { Signals } from './signals.js';
import type { Waiter } from './waiting.js';

/** What the calls on children work with. */
interface Parts {
  readonly signals: Signals;
  readonly waiter: Waiter;
  readonly relays: Relays;
  readonly children: Children;
}

const NO_PIPE = -1;
const ADDRESS_SPACE = 2 ** 32;

/** Of the devices that the platform has in memory, only `/dev/null` is empty. */
function isNullDevice(file: HostFile): boolean {
  return file.seekable === true && isType(file.stat(), C.S_IFCHR) && file.read?.(new Uint8Array(1), 0) === 0;
}

/** `spawn` and `waitpid`. */
export function defineChildCalls(platform: Platform, { signals, waiter, relays, children }: Parts): void {
  const { syscalls, process, host, memory } = platform;
  const { caller } = syscalls;
  /** The program's ends of real pipes. They never block, so their waiting is done here. */
  const realPipes = new WeakSet<HostFile>();
  /** Those of them that `popen` asked for. */
  const commandPipes = new WeakSet<HostFile>();

  /** Uses a built-in call as a step of one of ours, unseen by interceptors. */
  function builtIn(number: number, ...args: number[]): number {
    const result = syscalls.find(number)?.handler(...args) ?? -C.ENOSYS;
    return result < 0 ? failCall(-result) : result;
  }

  const closesOnExec = (fd: number): boolean => builtIn(C.SYS_fcntl64, fd, C.F_GETFD) !== 0;

  /** A child sees a mapped file only on the disk, so shared mappings are brought into step at its start and its end. */
  function syncMappings(): void {
    try {
      process.hooks.mapping('sync', 0, ADDRESS_SPACE);
    } catch (error) {
      // The changes stay in the mapping, and its own `msync` or its end reports the failure.
      if (!(error instanceof C.SystemError)) throw error;
    }
  }

  function loadText(ptr: Ptr): string {
    for (let end = ptr; ; end++) {
      if (end === ptr || end % PAGE_SIZE === 0) caller.checked(end, 1);
      if (memory.getU8(end) === 0) return decodeName(memory.readBytes(ptr, end - ptr));
    }
  }

  function loadTexts(list: Ptr): string[] {
    const texts = [];
    for (let ptr; list !== 0 && (ptr = memory.getU32(caller.checked(list, 4))) !== 0; list += 4) {
      texts.push(loadText(ptr));
    }
    return texts;
  }

  /**
   * Puts a real pipe between a stream in memory and all of its descriptors. The program then shares that pipe with
   * the child, and so still gets what the child leaves unread.
   */
  function makeReal(service: HostChildren, { file, flags }: OpenFile): void {
    const sharers = process.descriptors().filter((fd) => process.get(fd).file === file);
    process.lowestFree();
    const [reader, writer] = service.pipe();
    const spare = process.add(reader, flags);
    realPipes.add(reader);
    relays.add(file, writer, 0);
    for (const fd of sharers) builtIn(C.SYS_dup3, spare, fd, closesOnExec(fd) ? C.O_CLOEXEC : 0);
    process.close(spare);
  }

  /** What a child gets for each of `fds`. A file with no real descriptor gets a stand-in, which is added to `lent`. */
  function inherit(service: HostChildren, fds: readonly number[], lent: HostFile[]): InheritedDescriptor[] {
    // Descriptors of one file share a pipe, which keeps their output in order.
    const standIns = new Map<HostFile, HostFile>();
    return fds.flatMap((fd) => {
      const open = process.get(fd);
      const { file } = open;
      if (file.list) return [];
      const access = open.flags & C.O_ACCMODE;
      const isInput = access === C.O_RDONLY || (access === C.O_RDWR && fd === C.STDIN_FILENO);
      if (file.nativeFd === undefined && access === C.O_RDONLY && !file.seekable) makeReal(service, open);
      if (process.get(fd).file.nativeFd !== undefined) return { ...process.get(fd), fd };
      let standIn = isInput ? undefined : standIns.get(file);
      // A command that outlives the program would lose a pipe.
      if (!standIn && isNullDevice(file)) lent.push((standIn = service.openNull()));
      if (!standIn) {
        const [reader, writer] = service.pipe();
        relays.add(isInput ? file : reader, isInput ? writer : file, open.position);
        lent.push((standIn = isInput ? reader : writer));
        if (!isInput) standIns.set(file, standIn);
      }
      return { fd, file: standIn, flags: 0, position: 0 };
    });
  }

  function spawn(commandPtr: Ptr, envPtr: Ptr, piped: number, endPtr: Ptr, blockedPtr: Ptr, defaultsPtr: Ptr): number {
    const service = host.services?.children ?? failCall(C.ENOSYS);
    const [command, env] = [loadText(commandPtr), loadTexts(envPtr)];
    const blockedSignals = blockedPtr === 0 ? signals.blocked : loadSignalSet(platform, blockedPtr, 8);
    const ignoredSignals = signals.ignored & ~(defaultsPtr === 0 ? 0n : loadSignalSet(platform, defaultsPtr, 8));
    const isPiped = (piped | 0) !== NO_PIPE;
    if (isPiped && piped > C.STDOUT_FILENO) failCall(C.EINVAL);
    if (isPiped) caller.checked(endPtr, 4);
    // Left open in this child, an earlier command's pipe would not end when the program closes it.
    const isLeftOut = (fd: number): boolean =>
      fd === piped || closesOnExec(fd) || (isPiped && fd > C.STDERR_FILENO && commandPipes.has(process.get(fd).file));

    const lent: HostFile[] = [];
    let ownEnd: HostFile | undefined;
    try {
      const fds = process.descriptors().filter((fd) => !isLeftOut(fd));
      const descriptors = inherit(service, fds, lent);
      if (isPiped) {
        process.lowestFree();
        const ends = service.pipe();
        ownEnd = ends[1 - piped];
        lent.push(ends[piped]);
        descriptors.push({ fd: piped, file: ends[piped], flags: 0, position: 0 });
      }
      const { cwd, umask } = process;
      syncMappings();
      const child = service.spawn({ command, env, cwd, umask, descriptors, blockedSignals, ignoredSignals });
      children.add(child);
      if (ownEnd) {
        realPipes.add(ownEnd);
        commandPipes.add(ownEnd);
        memory.setI32(endPtr, process.add(ownEnd, piped === C.STDIN_FILENO ? C.O_WRONLY : C.O_RDONLY));
      }
      return child.pid;
    } catch (error) {
      ownEnd?.close?.();
      throw error;
    } finally {
      for (const file of lent) file.close?.();
    }
  }

  function waitpid(pid: number, statusPtr: Ptr, options: number): number {
    if (options & ~(C.WNOHANG | C.WUNTRACED | C.WCONTINUED)) failCall(C.EINVAL);
    if (statusPtr !== 0) caller.checked(statusPtr, 4);
    // Every child is in the program's group.
    const wanted = [0, -1, -host.pid].includes(pid | 0) ? undefined : pid;
    try {
      const found = waiter.keepTrying(options & C.WNOHANG ? 0n : undefined, true, () => children.take(wanted, options));
      syncMappings();
      if (statusPtr !== 0) memory.setI32(statusPtr, found.status);
      return found.pid;
    } catch (error) {
      if (isErrno(error, C.EAGAIN)) return 0;
      throw error;
    }
  }

  syscalls.offer(C.SYS_spawn, 'spawn path ptr int ptr ptr ptr', spawn);
  syscalls.offer(C.SYS_waitpid, 'waitpid int ptr hex', waitpid);
  syscalls.intercept((_number, args, proceed) => {
    // Before, so that the call meets what children have written; after, so that they get what it wrote.
    relays.advance();
    const result = proceed(args);
    relays.advance();
    return result;
  });

  process.extend((before) => ({
    transfer(open, writing, attempt, size) {
      const { file, flags } = open;
      if (!realPipes.has(file)) return before.transfer(open, writing, attempt, size);
      const wait = { file, events: writing ? C.POLLOUT : C.POLLIN };
      return waiter.retry(wait, flags & C.O_NONBLOCK ? 0n : undefined, attempt);
    },
  }));
}
