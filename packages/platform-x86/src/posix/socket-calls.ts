import {
  type Platform,
  EAFNOSUPPORT,
  EINPROGRESS,
  EINVAL,
  ENOSYS,
  ENOTSOCK,
  EOPNOTSUPP,
  EPIPE,
  EPROTONOSUPPORT,
  ESOCKTNOSUPPORT,
  failCall,
  type HostFile,
  isErrno,
  O_NONBLOCK,
  O_RDWR,
  type OpenFile,
  type Ptr,
  timeval,
  transferFully,
} from '../core.js';
import type { Endpoint, HostSocket } from '../core.js';
import { htonl, htons, ntohl, ntohs } from './addresses.js';
import * as C from '../linux/index.js';
import { sockaddr_in } from '../linux/index.js';
import type { Waiter } from './waiting.js';

const CREATION_FLAGS = C.SOCK_NONBLOCK | C.SOCK_CLOEXEC;
const MESSAGE_FLAGS = C.MSG_PEEK | C.MSG_DONTWAIT | C.MSG_WAITALL | C.MSG_NOSIGNAL;

/** The host's sockets never block. The waiting, with its limits, is done here. */
interface SocketState {
  readonly socket: HostSocket;
  readonly isStream: boolean;
  /** In nanoseconds, by `SO_RCVTIMEO` and `SO_SNDTIMEO`. */
  readonly timeouts: Partial<Record<number, bigint>>;
}

type OpenSocket = SocketState & { readonly open: OpenFile };

/** IPv4 sockets, by the direct system calls of Linux i386. */
export function defineSocketCalls(platform: Platform, waiter: Waiter): void {
  const { syscalls, process, host, memory } = platform;
  const { caller } = syscalls;
  const states = new WeakMap<HostFile, SocketState>();

  function socketAt(fd: number): OpenSocket {
    const open = process.get(fd);
    return { ...(states.get(open.file) ?? failCall(ENOTSOCK)), open };
  }

  function adopt(state: SocketState, flags: number): number {
    try {
      const fd = process.add(state.socket, O_RDWR | (flags & CREATION_FLAGS));
      states.set(state.socket, state);
      return fd;
    } catch (error) {
      state.socket.close?.();
      throw error;
    }
  }

  function loadEndpoint(ptr: Ptr, size: number): Endpoint {
    if ((size | 0) < sockaddr_in.size) failCall(EINVAL);
    const { sin_family, sin_port, sin_addr } = caller.load(sockaddr_in, ptr);
    return sin_family === C.AF_INET ? { address: ntohl(sin_addr), port: ntohs(sin_port) } : failCall(EAFNOSUPPORT);
  }

  /** The room in a buffer whose size is behind a pointer. */
  function room(ptr: Ptr, sizePtr: Ptr, most: number): number {
    const size = memory.getI32(caller.checked(sizePtr, 4));
    if (size < 0) failCall(EINVAL);
    caller.checked(ptr, Math.min(size, most));
    return Math.min(size, most);
  }

  /** As on Linux, a short buffer gets the start of the address, and the size says how much there was. */
  function storeEndpoint(ptr: Ptr, sizePtr: Ptr, endpoint: Endpoint | undefined): void {
    const size = room(ptr, sizePtr, sockaddr_in.size);
    memory.setU32(sizePtr, endpoint ? sockaddr_in.size : 0);
    if (!endpoint) return;
    const fields = { sin_family: C.AF_INET, sin_port: htons(endpoint.port), sin_addr: htonl(endpoint.address) };
    platform.scratch((scratch) => memory.copy(ptr, scratch.struct(sockaddr_in, fields), size));
  }

  function timeoutOf({ open, timeouts }: OpenSocket, writing: boolean, flags = 0): bigint | undefined {
    return open.flags & O_NONBLOCK || flags & C.MSG_DONTWAIT ? 0n : timeouts[writing ? C.SO_SNDTIMEO : C.SO_RCVTIMEO];
  }

  function blocking<Result>(on: OpenSocket, writing: boolean, flags: number, attempt: () => Result): Result {
    const wait = { file: on.socket, events: writing ? C.POLLOUT : C.POLLIN };
    return waiter.retry(wait, timeoutOf(on, writing, flags), attempt);
  }

  function socket(family: number, type: number, protocol: number): number {
    const network = host.services?.network ?? failCall(ENOSYS);
    if (family !== C.AF_INET) failCall(EAFNOSUPPORT);
    const isStream = (type & ~CREATION_FLAGS) === C.SOCK_STREAM;
    if (!isStream && (type & ~CREATION_FLAGS) !== C.SOCK_DGRAM) failCall(ESOCKTNOSUPPORT);
    if (protocol !== 0 && protocol !== (isStream ? C.IPPROTO_TCP : C.IPPROTO_UDP)) failCall(EPROTONOSUPPORT);
    return adopt({ socket: network.socket(isStream ? 'tcp' : 'udp'), isStream, timeouts: {} }, type);
  }

  function accept4(fd: number, ptr: Ptr, sizePtr: Ptr, flags: number): number {
    const on = socketAt(fd);
    if (flags & ~CREATION_FLAGS) failCall(EINVAL);
    // A connection that has been taken cannot be put back.
    if (ptr !== 0) room(ptr, sizePtr, sockaddr_in.size);
    process.lowestFree();
    const { socket, peer } = blocking(on, false, 0, () => on.socket.accept());
    const accepted = adopt({ socket, isStream: true, timeouts: { ...on.timeouts } }, flags);
    if (ptr !== 0) storeEndpoint(ptr, sizePtr, peer);
    return accepted;
  }

  function connect(fd: number, ptr: Ptr, size: number): void {
    const on = socketAt(fd);
    try {
      return on.socket.connect(loadEndpoint(ptr, size));
    } catch (error) {
      if (!isErrno(error, EINPROGRESS) || timeoutOf(on, true) === 0n) throw error;
    }
    const timeout = timeoutOf(on, true);
    if (waiter.poll([{ file: on.socket, events: C.POLLOUT }], timeout, timeout === undefined)[0] === 0)
      failCall(EINPROGRESS);
    // A second call gives the outcome, and leaves the socket in the state that a blocking one would.
    on.socket.connect(loadEndpoint(ptr, size));
  }

  function sendto(fd: number, ptr: Ptr, size: number, flags: number, peerPtr: Ptr, peerSize: number): number {
    const on = socketAt(fd);
    if (flags & ~MESSAGE_FLAGS) failCall(EOPNOTSUPP);
    const peer = peerPtr === 0 ? undefined : loadEndpoint(peerPtr, peerSize);
    const send = (done: number): number => on.socket.send(caller.view(ptr + done, size - done), peer);
    try {
      return transferFully(size, (done) => blocking(on, true, flags, () => send(done)));
    } catch (error) {
      if (isErrno(error, EPIPE) && !(flags & C.MSG_NOSIGNAL)) process.hooks.brokenPipe(on.open);
      throw error;
    }
  }

  function recvfrom(fd: number, ptr: Ptr, size: number, flags: number, peerPtr: Ptr, sizePtr: Ptr): number {
    const on = socketAt(fd);
    if (flags & ~MESSAGE_FLAGS) failCall(EOPNOTSUPP);
    if (peerPtr !== 0) room(peerPtr, sizePtr, sockaddr_in.size);
    const peek = (flags & C.MSG_PEEK) !== 0;
    const receive = (done: number): number => {
      const received = blocking(on, false, flags, () => on.socket.receive(caller.view(ptr + done, size - done), peek));
      if (peerPtr !== 0) storeEndpoint(peerPtr, sizePtr, received.peer);
      return received.size;
    };
    return on.isStream && flags & C.MSG_WAITALL && !peek ? transferFully(size, receive) : receive(0);
  }

  const isTimeout = (level: number, name: number): boolean =>
    level === C.SOL_SOCKET && (name === C.SO_RCVTIMEO || name === C.SO_SNDTIMEO);

  function setsockopt(fd: number, level: number, name: number, ptr: Ptr, size: number): void {
    const { socket, timeouts } = socketAt(fd);
    if ((size | 0) < (isTimeout(level, name) ? timeval.size : 4)) failCall(EINVAL);
    if (!isTimeout(level, name)) return socket.setOption(level, name, memory.getI32(caller.checked(ptr, 4)));
    const { tv_sec, tv_usec } = caller.load(timeval, ptr);
    if (tv_sec < 0 || tv_usec >>> 0 >= 1e6) failCall(EINVAL);
    timeouts[name] = BigInt(tv_sec * 1e6 + tv_usec) * 1000n || undefined;
  }

  function getsockopt(fd: number, level: number, name: number, ptr: Ptr, sizePtr: Ptr): void {
    const { socket, timeouts } = socketAt(fd);
    const size = isTimeout(level, name) ? timeval.size : 4;
    if (room(ptr, sizePtr, size) < size) failCall(EINVAL);
    if (isTimeout(level, name)) {
      const microseconds = Number((timeouts[name] ?? 0n) / 1000n);
      caller.store(timeval, ptr, { tv_sec: Math.floor(microseconds / 1e6), tv_usec: microseconds % 1e6 });
    } else memory.setI32(ptr, socket.getOption(level, name));
    memory.setU32(sizePtr, size);
  }

  const nameOf = (side: 'local' | 'peer') => (fd: number, ptr: Ptr, sizePtr: Ptr) =>
    storeEndpoint(ptr, sizePtr, socketAt(fd).socket.endpoint(side));

  syscalls.define(C.SYS_socket, 'socket int int int', socket);
  syscalls.define(C.SYS_bind, 'bind int ptr uint', (fd, ptr, size) =>
    socketAt(fd).socket.bind(loadEndpoint(ptr, size)),
  );
  syscalls.define(C.SYS_listen, 'listen int int', (fd, backlog) => socketAt(fd).socket.listen(backlog | 0));
  syscalls.define(C.SYS_accept4, 'accept4 int ptr ptr hex', accept4);
  syscalls.define(C.SYS_connect, 'connect int ptr uint', connect);
  syscalls.define(C.SYS_sendto, 'sendto int in uint hex ptr uint', sendto);
  syscalls.define(C.SYS_recvfrom, 'recvfrom int out uint hex ptr ptr', recvfrom);
  syscalls.define(C.SYS_getsockname, 'getsockname int ptr ptr', nameOf('local'));
  syscalls.define(C.SYS_getpeername, 'getpeername int ptr ptr', nameOf('peer'));
  syscalls.define(C.SYS_setsockopt, 'setsockopt int int int ptr uint', setsockopt);
  syscalls.define(C.SYS_getsockopt, 'getsockopt int int int ptr ptr', getsockopt);
  syscalls.define(C.SYS_shutdown, 'shutdown int int', (fd, how) => socketAt(fd).socket.shutdown(how | 0));

  process.extend((before) => ({
    transfer(open, writing, attempt, size) {
      const state = states.get(open.file);
      return state ? blocking({ ...state, open }, writing, 0, attempt) : before.transfer(open, writing, attempt, size);
    },
  }));
}
