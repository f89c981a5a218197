import { type Endpoint, failCall, isErrno, type Platform, type Ptr, transferFully } from '../core.js';
import * as C from '../linux/index.js';
import type { OpenSocket, Sockets } from './sockets.js';

/** The flags that are served here. The host says which others it takes. */
const OWN_FLAGS = C.MSG_PEEK | C.MSG_DONTWAIT | C.MSG_WAITALL | C.MSG_NOSIGNAL | C.MSG_CMSG_CLOEXEC;
const MAX_MESSAGE = 0x7fffffff;

/** Gives the bytes afresh for each attempt, because a signal handler may have grown the memory since the last. */
type Bytes = () => Uint8Array;

/** `sendto`, `recvfrom`, `sendmsg` and `recvmsg`. */
export function defineMessageCalls({ syscalls, process, memory }: Platform, sockets: Sockets): void {
  const { caller } = syscalls;
  const { waiter } = sockets;

  function hostFlags({ socket }: OpenSocket, flags: number): number {
    return flags & ~OWN_FLAGS & ~(socket.messageFlags ?? 0) ? failCall(C.EOPNOTSUPP) : flags & ~OWN_FLAGS;
  }

  function range(ptr: Ptr, size: number): Bytes {
    return () => (size === 0 ? new Uint8Array() : caller.view(ptr, size));
  }

  function send(on: OpenSocket, from: Bytes, flags: number, peerPtr: Ptr, peerSize: number): number {
    const extraFlags = hostFlags(on, flags);
    const peer = peerPtr === 0 ? undefined : sockets.loadEndpoint(peerPtr, peerSize);
    const attempt = (done: number): number => on.socket.send(from().subarray(done), peer, extraFlags);
    try {
      return transferFully(from().length, (done) => sockets.blocking(on, true, flags, () => attempt(done)));
    } catch (error) {
      if (isErrno(error, C.EPIPE) && on.isStream && !(flags & C.MSG_NOSIGNAL)) process.hooks.brokenPipe(on.open);
      throw error;
    }
  }

  /** Waits until `size` bytes are there to be peeked at, or no more will come, or the time is up. */
  function awaitWhole(on: OpenSocket, size: number, flags: number): void {
    const timeout = sockets.timeoutOf(on, false, flags);
    const hasEnded = (): boolean => waiter.poll([{ file: on.socket, events: C.POLLRDHUP }], 0n, false)[0] !== 0;
    waiter.keepTrying(timeout, timeout === undefined, () => {
      if ((on.socket.available?.() ?? size) < size && !hasEnded()) failCall(C.EAGAIN);
    });
  }

  function receive(on: OpenSocket, into: Bytes, flags: number): { size: number; peer?: Endpoint } {
    const [extraFlags, peek] = [hostFlags(on, flags), (flags & C.MSG_PEEK) !== 0];
    // Urgent data is there or is not: Linux never waits for it.
    if (flags & C.MSG_OOB) flags = (flags | C.MSG_DONTWAIT) & ~C.MSG_WAITALL;
    const once = (done: number): ReturnType<typeof receive> =>
      sockets.blocking(on, false, flags, () => on.socket.receive(into().subarray(done), peek, extraFlags));
    if (!on.isStream || !(flags & C.MSG_WAITALL)) return once(0);
    if (!peek) return { size: transferFully(into().length, (done) => once(done).size) };
    try {
      awaitWhole(on, into().length, flags);
    } catch (error) {
      if (!(error instanceof C.SystemError) || !on.socket.available?.()) throw error;
    }
    return once(0);
  }

  function recvfrom(fd: number, ptr: Ptr, size: number, flags: number, peerPtr: Ptr, sizePtr: Ptr): number {
    const on = sockets.at(fd);
    if (peerPtr !== 0) sockets.room(peerPtr, sizePtr, C.sockaddr_in.size);
    const received = receive(on, range(ptr, size), flags);
    if (peerPtr !== 0) sockets.storeEndpoint(peerPtr, sizePtr, received.peer);
    return received.size;
  }

  /** A message's parts, and one buffer with all of their bytes: they must make one datagram. */
  function gather(list: Ptr, count: number): { parts: { ptr: Ptr; start: number; end: number }[]; joined: Uint8Array } {
    if (count > C.IOV_MAX) failCall(C.EMSGSIZE);
    let total = 0;
    const parts = Array.from({ length: count }, (_, i) => caller.load(C.iovec, list + i * C.iovec.size))
      .filter(({ iov_len }) => iov_len > 0)
      .map(({ iov_base, iov_len }) => ({
        ptr: caller.checked(iov_base, iov_len),
        start: total,
        end: (total += iov_len),
      }));
    const joined = new Uint8Array(total > MAX_MESSAGE ? failCall(C.EINVAL) : total);
    for (const { ptr, start, end } of parts) joined.set(caller.view(ptr, end - start), start);
    return { parts, joined };
  }

  function sendmsg(fd: number, ptr: Ptr, flags: number): number {
    const [on, message] = [sockets.at(fd), caller.load(C.msghdr, ptr)];
    if (message.msg_controllen > 0) failCall(C.EOPNOTSUPP);
    const { joined } = gather(message.msg_iov, message.msg_iovlen);
    return send(on, () => joined, flags, message.msg_namelen && message.msg_name, message.msg_namelen);
  }

  function recvmsg(fd: number, ptr: Ptr, flags: number): number {
    const [on, { msg_name, msg_iov, msg_iovlen }] = [sockets.at(fd), caller.load(C.msghdr, ptr)];
    const nameSizePtr = ptr + C.msghdr.offsets.msg_namelen;
    if (msg_name !== 0) sockets.room(msg_name, nameSizePtr, C.sockaddr_in.size);
    const { parts, joined } = gather(msg_iov, msg_iovlen);
    // One byte to spare shows whether a datagram was longer than the parts.
    const into = on.isStream ? joined : new Uint8Array(joined.length + 1);
    const { size, peer } = receive(on, () => into, flags);
    for (const { ptr, start, end } of parts) memory.writeBytes(ptr, into.subarray(start, Math.min(end, size)));
    if (msg_name !== 0) sockets.storeEndpoint(msg_name, nameSizePtr, peer);
    C.msghdr.set(memory, ptr, 'msg_controllen', 0);
    C.msghdr.set(memory, ptr, 'msg_flags', (size > joined.length ? C.MSG_TRUNC : 0) | (flags & C.MSG_OOB));
    return flags & C.MSG_TRUNC ? size : Math.min(size, joined.length);
  }

  syscalls.define(C.SYS_sendto, 'sendto int in uint hex ptr uint', (fd, ptr, size, flags, peerPtr, peerSize) =>
    send(sockets.at(fd), range(ptr, size), flags, peerPtr, peerSize),
  );
  syscalls.define(C.SYS_recvfrom, 'recvfrom int out uint hex ptr ptr', recvfrom);
  syscalls.offer(C.SYS_sendmsg, 'sendmsg int ptr hex', sendmsg);
  syscalls.offer(C.SYS_recvmsg, 'recvmsg int ptr hex', recvmsg);
}
