import { failCall, isErrno, type Platform, type Ptr } from '../core.js';
import * as C from '../linux/index.js';
import { CREATION_FLAGS, type Sockets } from './sockets.js';

/** The calls that make, connect and name sockets: the direct ones of Linux i386, with no `socketcall`. */
export function defineSocketCalls({ syscalls, process, host, memory }: Platform, sockets: Sockets): void {
  function socket(family: number, type: number, protocol: number): number {
    const network = host.services?.network ?? failCall(C.ENOSYS);
    if (family !== C.AF_INET) failCall(C.EAFNOSUPPORT);
    const isStream = (type & ~CREATION_FLAGS) === C.SOCK_STREAM;
    if (!isStream && (type & ~CREATION_FLAGS) !== C.SOCK_DGRAM) failCall(C.ESOCKTNOSUPPORT);
    if (protocol !== 0 && protocol !== (isStream ? C.IPPROTO_TCP : C.IPPROTO_UDP)) failCall(C.EPROTONOSUPPORT);
    return sockets.adopt({ socket: network.socket(isStream ? 'tcp' : 'udp'), isStream, timeouts: {} }, type);
  }

  function socketpair(family: number, type: number, protocol: number, ends: Ptr): void {
    const kind = type & ~CREATION_FLAGS;
    if (family !== C.AF_UNIX) failCall(family === C.AF_INET ? C.EOPNOTSUPP : C.EAFNOSUPPORT);
    if (![C.SOCK_STREAM, C.SOCK_DGRAM, C.SOCK_SEQPACKET].includes(kind)) failCall(C.ESOCKTNOSUPPORT);
    if (protocol !== 0 && protocol !== C.AF_UNIX) failCall(C.EPROTONOSUPPORT);
    syscalls.caller.checked(ends, 8);
    process.lowestFree(process.lowestFree() + 1);
    const pair = host.services?.network?.socketPair?.(kind) ?? failCall(C.ENOSYS);
    pair.forEach((socket, i) => {
      const state = { socket, isStream: kind === C.SOCK_STREAM, isPaired: true, timeouts: {} };
      memory.setI32(ends + 4 * i, sockets.adopt(state, type));
    });
  }

  function accept4(fd: number, ptr: Ptr, sizePtr: Ptr, flags: number): number {
    const on = sockets.at(fd);
    if (flags & ~CREATION_FLAGS) failCall(C.EINVAL);
    // Whatever could fail is checked first, since a connection that has been taken cannot be put back.
    if (ptr !== 0) sockets.room(ptr, sizePtr, C.sockaddr_in.size);
    process.lowestFree();
    const { socket, peer } = sockets.blocking(on, false, 0, () => on.socket.accept());
    const accepted = sockets.adopt({ socket, isStream: true, timeouts: { ...on.timeouts } }, flags);
    if (ptr !== 0) sockets.storeEndpoint(ptr, sizePtr, peer);
    return accepted;
  }

  function connect(fd: number, ptr: Ptr, size: number): void {
    const [on, peer] = [sockets.at(fd), sockets.loadEndpoint(ptr, size)];
    const timeout = sockets.timeoutOf(on, true);
    try {
      return on.socket.connect(peer);
    } catch (error) {
      if (!(isErrno(error, C.EINPROGRESS) || isErrno(error, C.EALREADY)) || timeout === 0n) throw error;
    }
    const [events] = sockets.waiter.poll([{ file: on.socket, events: C.POLLOUT }], timeout, timeout === undefined);
    if (events === 0) failCall(C.EINPROGRESS);
    // A second call gives the outcome, and leaves the socket in the state that a blocking one would.
    on.socket.connect(peer);
  }

  const nameOf = (side: 'local' | 'peer') => (fd: number, ptr: Ptr, sizePtr: Ptr) => {
    const { socket, isPaired } = sockets.at(fd);
    sockets.storeEndpoint(ptr, sizePtr, isPaired ? 'unnamed' : socket.endpoint(side));
  };

  syscalls.define(C.SYS_socket, 'socket int int int', socket);
  syscalls.offer(C.SYS_socketpair, 'socketpair int int int ptr', socketpair);
  syscalls.define(C.SYS_bind, 'bind int ptr uint', (fd, ptr, size) =>
    sockets.at(fd).socket.bind(sockets.loadEndpoint(ptr, size)),
  );
  syscalls.define(C.SYS_listen, 'listen int int', (fd, backlog) => sockets.at(fd).socket.listen(backlog | 0));
  syscalls.define(C.SYS_accept4, 'accept4 int ptr ptr hex', accept4);
  syscalls.define(C.SYS_connect, 'connect int ptr uint', connect);
  syscalls.define(C.SYS_getsockname, 'getsockname int ptr ptr', nameOf('local'));
  syscalls.define(C.SYS_getpeername, 'getpeername int ptr ptr', nameOf('peer'));
  syscalls.define(C.SYS_shutdown, 'shutdown int int', (fd, how) => sockets.at(fd).socket.shutdown(how | 0));
}
