// Node can wait for a child only by giving up the thread, so children are the real C library's.
import fs from 'node:fs';
import { type HostFile, isType } from '../host/files.js';
import type { ChildRequest, HostChild, HostChildren, InheritedDescriptor } from '../host/services.js';
import { translated } from '../host/sync-fs.js';
import { EAGAIN } from '../linux/errno.js';
import { F_GETFL, F_SETFL, O_CLOEXEC, O_NONBLOCK, PIPE_BUF, S_IFSOCK, SEEK_CUR, SEEK_SET } from '../linux/flags.js';
import { encodeName } from '../linux/names.js';
import { POLLIN, POLLOUT, WNOHANG } from '../linux/posix-constants.js';
import { fail } from '../linux/system-error.js';
import { type Libc, pollNative } from './libc.js';
import { unreadBytes } from './native-file.js';
import { whileIgnoring } from './signals.js';

const SHELL = '/bin/sh';
const STANDARD_STREAMS = [0, 1, 2];
const POINTER_SIZE = 8;
/** More than any C library needs for a `posix_spawnattr_t`, a list of file actions or a `sigset_t`. */
const OPAQUE_SIZE = 1024;
const POSIX_SPAWN_SETSIGDEF = 4;
const POSIX_SPAWN_SETSIGMASK = 8;
const REAPING_INTERVAL_MS = 200;

/** Children expect a pipe that blocks, and may share an end with us. So it does block, and we ask before we use it. */
function pipeEnd(libc: Libc, fd: number, direction: 'read' | 'write'): HostFile {
  const isReady = (events: number): boolean => fd < 0 || pollNative(libc, [{ nativeFd: fd, events }], 0)[0] !== 0;
  const read = (into: Uint8Array): number =>
    isReady(POLLIN) ? translated(() => fs.readSync(fd, into, 0, into.length, null)) : fail(EAGAIN);
  const write = (from: Uint8Array): number =>
    isReady(POLLOUT) ? translated(() => fs.writeSync(fd, from.subarray(0, PIPE_BUF))) : fail(EAGAIN);
  return {
    ...(direction === 'read' ? { read } : { write }),
    get nativeFd() {
      return fd;
    },
    stat: () => translated(() => fs.fstatSync(fd)),
    available: () => unreadBytes(libc, fd),
    close() {
      const closing = fd;
      fd = -1;
      libc.close(closing);
    },
  };
}

/** Brings the real descriptor into the state that the program believes it has, since the child sees only that. */
function prepare(libc: Libc, { file, flags, position }: InheritedDescriptor): void {
  const fd = file.nativeFd as number;
  if (file.seekable) {
    // An opening of `/dev/stdout` or the like borrows another's descriptor, and must not move that one's position.
    if (!Object.hasOwn(file, 'nativeFd')) return;
    const seek = (to?: number): number =>
      libc.checked(libc.lseek(file.nativeFd, to ?? 0, to === undefined ? SEEK_CUR : SEEK_SET));
    seek(position);
    Object.defineProperties(file, { seekable: { value: false }, seek: { value: seek } });
  } else if (!(flags & O_NONBLOCK) && (STANDARD_STREAMS.includes(fd) || isType(file.stat(), S_IFSOCK))) {
    libc.fcntl(fd, F_SETFL, 'int', libc.checked(libc.fcntl(fd, F_GETFL)) & ~O_NONBLOCK);
  }
}

const cString = (text: string): Buffer => Buffer.concat([encodeName(text), Buffer.alloc(1)]);

/** A list of pointers that ends with NULL, followed by the strings that they point at. */
function stringList(libc: Libc, texts: readonly string[]): Buffer {
  const strings = texts.map(cString);
  let offset = (texts.length + 1) * POINTER_SIZE;
  const list = Buffer.alloc(strings.reduce((size, { length }) => size + length, offset));
  const address = libc.addressOf(list);
  strings.forEach((string, i) => {
    list.writeBigUInt64LE(address + BigInt(offset), i * POINTER_SIZE);
    offset += string.copy(list, offset);
  });
  return list;
}

/** The `posix_spawn` family returns its errno. */
function must(error: number): void {
  if (error !== 0) fail(error);
}

/**
 * A real number may be one that the child needs for another file, so each goes by way of a spare number.
 * The child does that: for us, closing a copy of a descriptor would drop the file's locks.
 */
function arrangeDescriptors(libc: Libc, actions: Buffer, descriptors: readonly InheritedDescriptor[]): void {
  const spare = Math.max(...STANDARD_STREAMS, ...descriptors.flatMap(({ fd, file }) => [fd, file.nativeFd ?? 0])) + 1;
  descriptors.forEach(({ file }, i) => must(libc.posix_spawn_file_actions_adddup2(actions, file.nativeFd, spare + i)));
  for (const fd of STANDARD_STREAMS) must(libc.posix_spawn_file_actions_addclose(actions, fd));
  descriptors.forEach(({ fd }, i) => {
    must(libc.posix_spawn_file_actions_adddup2(actions, spare + i, fd));
    must(libc.posix_spawn_file_actions_addclose(actions, spare + i));
  });
}

function signalAttributes(libc: Libc, { blockedSignals, ignoredSignals }: ChildRequest): Buffer {
  const [attributes, set] = [Buffer.alloc(OPAQUE_SIZE), Buffer.alloc(OPAQUE_SIZE)];
  must(libc.posix_spawnattr_init(attributes));
  must(libc.posix_spawnattr_setflags(attributes, POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK));
  set.writeBigUInt64LE(blockedSignals);
  must(libc.posix_spawnattr_setsigmask(attributes, set));
  set.writeBigUInt64LE(BigInt.asUintN(64, ~ignoredSignals));
  must(libc.posix_spawnattr_setsigdefault(attributes, set));
  return attributes;
}

function spawn(libc: Libc, request: ChildRequest): number {
  const [args, env] = [stringList(libc, ['sh', '-c', request.command]), stringList(libc, request.env)];
  const [actions, attributes, pid] = [Buffer.alloc(OPAQUE_SIZE), signalAttributes(libc, request), new Int32Array(1)];
  for (const descriptor of request.descriptors) prepare(libc, descriptor);
  must(libc.posix_spawn_file_actions_init(actions));
  const ownMask = libc.umask(request.umask);
  try {
    must(libc.posix_spawn_file_actions_addchdir_np(actions, cString(request.cwd)));
    arrangeDescriptors(libc, actions, request.descriptors);
    must(
      whileIgnoring(libc, request.ignoredSignals, () => libc.posix_spawn(pid, SHELL, actions, attributes, args, env)),
    );
    return pid[0];
  } finally {
    libc.umask(ownMask);
    libc.posix_spawn_file_actions_destroy(actions);
  }
}

function childWith(libc: Libc, pid: number): HostChild {
  const status = new Int32Array(1);
  return {
    pid,
    check: (options) => (libc.checked(libc.waitpid(pid, status, options | WNOHANG)) === 0 ? undefined : status[0]),
    kill: (signal) => void libc.checked(libc.kill(pid, signal)),
    abandon() {
      // Left alone, it would be a zombie for as long as this process lives.
      const timer = setInterval(() => {
        if (libc.waitpid(pid, status, WNOHANG) !== 0) clearInterval(timer);
      }, REAPING_INTERVAL_MS).unref();
    },
  };
}

/** Real child processes. `getLibc` fails where they are not allowed. */
export function nativeChildren(getLibc: () => Libc): HostChildren {
  return {
    spawn: (request) => childWith(getLibc(), spawn(getLibc(), request)),
    openNull() {
      const fd = translated(() => fs.openSync('/dev/null', 'r+'));
      return { nativeFd: fd, stat: () => fs.fstatSync(fd), close: () => fs.closeSync(fd) };
    },
    pipe() {
      const [libc, ends] = [getLibc(), new Int32Array(2)];
      libc.checked(libc.pipe2(ends, O_CLOEXEC));
      return [pipeEnd(libc, ends[0], 'read'), pipeEnd(libc, ends[1], 'write')];
    },
  };
}
