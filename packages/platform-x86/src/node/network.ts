import fs from 'node:fs';
import type { Endpoint, HostSocket } from '../host/services.js';
import { translated } from '../host/sync-fs.js';
import * as C from '../linux/posix-constants.js';
import { ENOPROTOOPT } from '../linux/errno.js';
import { F_SETFL, O_NONBLOCK } from '../linux/flags.js';
import { fail } from '../linux/system-error.js';
import type { Libc } from './libc.js';
import { unreadBytes } from './native-file.js';

const SOCKADDR_SIZE = 16;
const SOCKET_FLAGS = C.SOCK_NONBLOCK | C.SOCK_CLOEXEC;
const MESSAGE_FLAGS = C.MSG_OOB | C.MSG_DONTROUTE | C.MSG_TRUNC | C.MSG_EOR | C.MSG_CONFIRM | C.MSG_MORE;

/** The options that a program may reach, by level. Others take structs or pointers, or act beyond the socket. */
const OPTIONS: Readonly<Partial<Record<number, readonly number[]>>> = {
  [C.SOL_SOCKET]: [
    C.SO_REUSEADDR,
    C.SO_TYPE,
    C.SO_ERROR,
    C.SO_BROADCAST,
    C.SO_SNDBUF,
    C.SO_RCVBUF,
    C.SO_KEEPALIVE,
    C.SO_REUSEPORT,
    C.SO_DONTROUTE,
    C.SO_OOBINLINE,
    C.SO_ACCEPTCONN,
    C.SO_PROTOCOL,
    C.SO_DOMAIN,
  ],
  [C.IPPROTO_IP]: [C.IP_TOS, C.IP_TTL],
  [C.IPPROTO_TCP]: [
    C.TCP_NODELAY,
    C.TCP_MAXSEG,
    C.TCP_CORK,
    C.TCP_KEEPIDLE,
    C.TCP_KEEPINTVL,
    C.TCP_KEEPCNT,
    C.TCP_QUICKACK,
    C.TCP_USER_TIMEOUT,
  ],
};

/** A real `struct sockaddr_in`. */
export function encodeEndpoint({ address, port }: Endpoint): Buffer {
  const bytes = Buffer.alloc(SOCKADDR_SIZE);
  bytes.writeUInt16LE(C.AF_INET, 0);
  bytes.writeUInt16BE(port, 2);
  bytes.writeUInt32BE(address, 4);
  return bytes;
}

/** What a real `struct sockaddr_in` holds. */
export function decodeEndpoint(bytes: Buffer): Endpoint {
  return { address: bytes.readUInt32BE(4), port: bytes.readUInt16BE(2) };
}

function checkOption(level: number, name: number): void {
  if (!OPTIONS[level]?.includes(name)) fail(ENOPROTOOPT);
}

function nativeSocket(libc: Libc, fd: number, passiveAddress: number): HostSocket {
  /** Makes a call that fills in an address. */
  function named(call: (address: Buffer, size: Uint32Array) => number): { result: number; name: Buffer } {
    const name = Buffer.alloc(SOCKADDR_SIZE);
    return { result: libc.checked(call(name, Uint32Array.of(SOCKADDR_SIZE))), name };
  }

  /** A child that inherits the socket may have been given it in blocking mode, which it then shares with us. */
  function stopBlocking(): void {
    libc.fcntl(fd, F_SETFL, 'int', O_NONBLOCK);
  }

  const socket: HostSocket = {
    messageFlags: MESSAGE_FLAGS,
    get nativeFd() {
      return fd;
    },
    stat: () => translated(() => fs.fstatSync(fd)),
    read: (into) => socket.receive(into, false).size,
    write: (from) => socket.send(from),
    available: () => unreadBytes(libc, fd),
    close() {
      // A call that a signal handler interrupted may try again, and must not reach whatever gets the number next.
      const closing = fd;
      fd = -1;
      libc.checked(libc.close(closing));
    },
    bind({ address, port }) {
      const local = { address: address === C.INADDR_ANY ? passiveAddress : address, port };
      libc.checked(libc.bind(fd, encodeEndpoint(local), SOCKADDR_SIZE));
    },
    listen(backlog) {
      // Left unbound, it would listen on every address.
      if (socket.endpoint('local').port === 0) socket.bind({ address: C.INADDR_ANY, port: 0 });
      libc.checked(libc.listen(fd, backlog));
    },
    accept() {
      stopBlocking();
      const { result, name } = named((address, size) => libc.accept4(fd, address, size, SOCKET_FLAGS));
      return { socket: nativeSocket(libc, result, passiveAddress), peer: decodeEndpoint(name) };
    },
    connect(peer) {
      stopBlocking();
      libc.checked(libc.connect(fd, encodeEndpoint(peer), SOCKADDR_SIZE));
    },
    send(from, peer, extraFlags = 0) {
      const flags = extraFlags | C.MSG_DONTWAIT | C.MSG_NOSIGNAL;
      const name = peer ? encodeEndpoint(peer) : null;
      return libc.checked(libc.sendto(fd, from, from.length, flags, name, name?.length ?? 0));
    },
    receive(into, peek, extraFlags = 0) {
      const flags = extraFlags | C.MSG_DONTWAIT | (peek ? C.MSG_PEEK : 0);
      const { result, name } = named((address, size) => libc.recvfrom(fd, into, into.length, flags, address, size));
      return { size: result, peer: name.readUInt16LE(0) === C.AF_INET ? decodeEndpoint(name) : undefined };
    },
    endpoint(side) {
      const getName = side === 'local' ? libc.getsockname : libc.getpeername;
      return decodeEndpoint(named((address, size) => getName(fd, address, size)).name);
    },
    getOption(level, name) {
      checkOption(level, name);
      const value = new Int32Array(1);
      libc.checked(libc.getsockopt(fd, level, name, value, Uint32Array.of(4)));
      return value[0];
    },
    setOption(level, name, value) {
      checkOption(level, name);
      libc.checked(libc.setsockopt(fd, level, name, Int32Array.of(value), 4));
    },
    linger(wanted) {
      const value = Int32Array.from(wanted ?? [0, 0]);
      if (wanted) libc.checked(libc.setsockopt(fd, C.SOL_SOCKET, C.SO_LINGER, value, value.byteLength));
      libc.checked(libc.getsockopt(fd, C.SOL_SOCKET, C.SO_LINGER, value, Uint32Array.of(value.byteLength)));
      return [value[0], value[1]];
    },
    shutdown: (how) => void libc.checked(libc.shutdown(fd, how)),
  };
  return socket;
}

/** A real IPv4 socket. If it asks for every address, it gets `passiveAddress`. */
export function openSocket(libc: Libc, protocol: 'tcp' | 'udp', passiveAddress: number): HostSocket {
  const type = protocol === 'tcp' ? C.SOCK_STREAM : C.SOCK_DGRAM;
  return nativeSocket(libc, libc.checked(libc.socket(C.AF_INET, type | SOCKET_FLAGS, 0)), passiveAddress);
}

/** Two real sockets that are joined. They take only IPv4 addresses from a program, so they reach nothing else. */
export function openSocketPair(libc: Libc, type: number): [HostSocket, HostSocket] {
  const ends = new Int32Array(2);
  libc.checked(libc.socketpair(C.AF_UNIX, type | SOCKET_FLAGS, 0, ends));
  return [nativeSocket(libc, ends[0], C.INADDR_ANY), nativeSocket(libc, ends[1], C.INADDR_ANY)];
}
