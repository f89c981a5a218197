import fs from 'node:fs';
import type { Endpoint, HostNetwork, HostSocket } from '../host/services.js';
import { translated } from '../host/sync-fs.js';
import * as C from '../linux/posix-constants.js';
import { ENOPROTOOPT } from '../linux/errno.js';
import { fail } from '../linux/system-error.js';
import type { Libc } from './libc.js';
import { unreadBytes } from './native-file.js';

const SOCKADDR_SIZE = 16;
const ADDRINFO = { size: 48, family: 4, socktype: 8, addr: 24 };
const SOCKET_FLAGS = C.SOCK_NONBLOCK | C.SOCK_CLOEXEC;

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
  ],
  [C.IPPROTO_TCP]: [C.TCP_NODELAY],
};

const typeOf = (protocol: 'tcp' | 'udp'): number => (protocol === 'tcp' ? C.SOCK_STREAM : C.SOCK_DGRAM);

function encode({ address, port }: Endpoint): Buffer {
  const bytes = Buffer.alloc(SOCKADDR_SIZE);
  bytes.writeUInt16LE(C.AF_INET, 0);
  bytes.writeUInt16BE(port, 2);
  bytes.writeUInt32BE(address, 4);
  return bytes;
}

function decode(bytes: Buffer): Endpoint {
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

  const socket: HostSocket = {
    get nativeFd() {
      return fd;
    },
    stat: () => translated(() => fs.fstatSync(fd)),
    read: (into) => socket.receive(into, false).size,
    write: (from) => socket.send(from),
    available: () => unreadBytes(libc, fd),
    close() {
      // As with a file, an interrupted call that tries again must not reach the number's next owner.
      const closing = fd;
      fd = -1;
      libc.checked(libc.close(closing));
    },
    bind({ address, port }) {
      const local = { address: address === C.INADDR_ANY ? passiveAddress : address, port };
      libc.checked(libc.bind(fd, encode(local), SOCKADDR_SIZE));
    },
    listen(backlog) {
      // Left unbound, it would listen on every address.
      if (socket.endpoint('local').port === 0) socket.bind({ address: C.INADDR_ANY, port: 0 });
      libc.checked(libc.listen(fd, backlog));
    },
    accept() {
      const { result, name } = named((address, size) => libc.accept4(fd, address, size, SOCKET_FLAGS));
      return { socket: nativeSocket(libc, result, passiveAddress), peer: decode(name) };
    },
    connect: (peer) => void libc.checked(libc.connect(fd, encode(peer), SOCKADDR_SIZE)),
    send: (from, peer) =>
      libc.checked(
        libc.sendto(fd, from, from.length, C.MSG_NOSIGNAL, peer ? encode(peer) : null, peer ? SOCKADDR_SIZE : 0),
      ),
    receive(into, peek) {
      const flags = peek ? C.MSG_PEEK : 0;
      const { result, name } = named((address, size) => libc.recvfrom(fd, into, into.length, flags, address, size));
      return { size: result, peer: name.readUInt16LE(0) === C.AF_INET ? decode(name) : undefined };
    },
    endpoint(side) {
      const getName = side === 'local' ? libc.getsockname : libc.getpeername;
      return decode(named((address, size) => getName(fd, address, size)).name);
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
    shutdown: (how) => void libc.checked(libc.shutdown(fd, how)),
  };
  return socket;
}

function resolve(libc: Libc, host: string | null, service: string | null, type: number): Endpoint | undefined {
  const hints = Buffer.alloc(ADDRINFO.size);
  hints.writeInt32LE(C.AF_INET, ADDRINFO.family);
  hints.writeInt32LE(type, ADDRINFO.socktype);
  const list = new BigUint64Array(1);
  if (libc.getaddrinfo(host, service, hints, list) !== 0) return undefined;
  const first = decode(libc.peek(libc.peek(list[0], ADDRINFO.size).readBigUInt64LE(ADDRINFO.addr), SOCKADDR_SIZE));
  libc.freeaddrinfo(list[0]);
  return first;
}

/** Real sockets and look-ups. A socket that asks for every address gets `passiveAddress`. */
export function nativeNetwork(getLibc: () => Libc, passiveAddress: number): HostNetwork {
  return {
    socket(protocol) {
      const libc = getLibc();
      return nativeSocket(
        libc,
        libc.checked(libc.socket(C.AF_INET, typeOf(protocol) | SOCKET_FLAGS, 0)),
        passiveAddress,
      );
    },
    lookupHost: (name) => resolve(getLibc(), name, null, C.SOCK_STREAM)?.address,
    // The C library would take a number too, and cut it to 16 bits.
    lookupService: (name, protocol) =>
      /[a-z]/i.test(name) ? resolve(getLibc(), null, name, typeOf(protocol))?.port : undefined,
  };
}
