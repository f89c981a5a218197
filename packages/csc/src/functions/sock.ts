import { EINTR, type Ptr, type Str, SYS_close, type SyscallResult } from '@undercroft/platform-x86';
import {
  AF_INET,
  htonl,
  htons,
  INADDR_ANY,
  MSG_NOSIGNAL,
  posix,
  SO_REUSEADDR,
  SOCK_DGRAM,
  SOCK_STREAM,
  sockaddr_in,
  SOL_SOCKET,
  SYS_accept4,
  SYS_bind,
  SYS_connect,
  SYS_listen,
  SYS_recvfrom,
  SYS_sendto,
  SYS_setsockopt,
  SYS_socket,
} from '@undercroft/platform-x86/posix';
import { CSC_BADARG, CSC_NOBIND, CSC_NOLISTEN, CSC_NOSOCK, CSC_NOSVC, CSC_NOTFOUND, CSC_OK } from '../constants.js';
import type { Context } from '../support/context.js';
import { reporting } from '../support/handles.js';
import type { CSCgenFnType } from '../types.js';

/**
 * Blocking IPv4 sockets. A `service` is a name such as "http", or a port number as text. On failure `*socketPtr` is -1,
 * and `errorCallback`, unless NULL, gets the status, an errno or -1, and a message.
 */
export interface SockFunctions {
  /** Connects to a TCP service, and stores the descriptor. */
  CSCsockConnectTCP(socketPtr: Ptr, host: Str, service: Str, errorCallback: CSCgenFnType | null): number;
  /** Makes a UDP socket that talks to one service, and stores the descriptor. */
  CSCsockConnectUDP(socketPtr: Ptr, host: Str, service: Str, errorCallback: CSCgenFnType | null): number;
  /** Listens for TCP connections, with a backlog of `connectCount`. Port "0" asks for any free port. */
  CSCsockPassiveTCP(socketPtr: Ptr, service: Str, connectCount: number, errorCallback: CSCgenFnType | null): number;
  /** Binds a UDP socket to a service. `connectCount` is unused, but must not be 0. */
  CSCsockPassiveUDP(socketPtr: Ptr, service: Str, connectCount: number, errorCallback: CSCgenFnType | null): number;
  /** Waits for a connection to `listener`, and stores its descriptor. An addition. */
  CSCsockAccept(socketPtr: Ptr, listener: number, errorCallback: CSCgenFnType | null): number;
  /** Sends all `size` bytes, to the `sockaddr_in` at `peerPtr` unless that is NULL. Returns `size`, or -1. An addition. */
  CSCsockSend(fd: number, dataPtr: Ptr, size: number, peerPtr: Ptr): number;
  /**
   * Waits for up to `size` bytes, and stores the sender's `sockaddr_in` unless `peerPtr` is NULL. Returns how many:
   * 0 when the peer has closed, or -1. An addition.
   */
  CSCsockReceive(fd: number, bufPtr: Ptr, size: number, peerPtr: Ptr): number;
}

type Protocol = 'tcp' | 'udp';

const MAX_PORT = 65535;

class SocketFailure extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly errno = 0,
  ) {
    super(message);
  }
}

function succeed({ ret, error }: SyscallResult, status: number, problem: string): number {
  if (error !== 0) throw new SocketFailure(status, `${problem} (errno ${error})`, error);
  return ret;
}

export function sockFunctions(context: Context): SockFunctions {
  const { platform, memory } = context;
  const os = platform.use(posix);

  function explain(problem: string, errno: number): void {
    context.explain(problem, errno, os.whyUnavailable('network'));
  }

  function portOf(service: string, protocol: Protocol): number {
    const port = /^\d+$/.test(service) ? Number(service) : os.lookupService(service, protocol);
    if (port === undefined) throw new SocketFailure(CSC_NOSVC, `can't make sense of service entry ${service}`);
    if (port <= MAX_PORT) return port;
    throw new SocketFailure(CSC_NOSVC, `using service entry ${service} as port number; it is too big`);
  }

  /** A new socket, which is closed again if `prepare` fails. That gets the address as a `sockaddr_in`. */
  function open(protocol: Protocol, address: number, port: number, prepare: (fd: number, place: Ptr) => void): number {
    const type = protocol === 'tcp' ? SOCK_STREAM : SOCK_DGRAM;
    const fd = succeed(platform.syscall(SYS_socket, AF_INET, type, 0), CSC_NOSOCK, "can't create socket");
    try {
      const place = { sin_family: AF_INET, sin_port: htons(port), sin_addr: htonl(address) };
      platform.scratch((scratch) => prepare(fd, scratch.struct(sockaddr_in, place)));
      return fd;
    } catch (error) {
      platform.syscall(SYS_close, fd);
      throw error;
    }
  }

  function connect(protocol: Protocol, host: string, service: string): number {
    const address = os.lookupHost(host);
    if (address === undefined) throw new SocketFailure(CSC_NOTFOUND, `can't get ${host} host entry`);
    return open(protocol, address, portOf(service, protocol), (fd, place) => {
      succeed(platform.syscall(SYS_connect, fd, place, sockaddr_in.size), CSC_NOSOCK, "can't make connection");
    });
  }

  function listen(protocol: Protocol, service: string, backlog: number): number {
    const port = portOf(service, protocol);
    return open(protocol, INADDR_ANY, port, (fd, place) => {
      const reuse = platform.scratch((s) =>
        platform.syscall(SYS_setsockopt, fd, SOL_SOCKET, SO_REUSEADDR, s.cell(1), 4),
      );
      succeed(reuse, CSC_NOSOCK, "can't set SO_REUSEADDR on socket");
      const bound = platform.syscall(SYS_bind, fd, place, sockaddr_in.size);
      succeed(bound, CSC_NOBIND, `can't bind service ${service} to port ${port}`);
      if (protocol === 'udp') return;
      const listening = platform.syscall(SYS_listen, fd, backlog | 0);
      succeed(listening, CSC_NOLISTEN, `can't listen on service ${service} port ${port}`);
    });
  }

  /** Stores the descriptor that `make` gives, or announces its failure. */
  const deliver = reporting((socketPtr: Ptr, isLegal: boolean, callback: CSCgenFnType | null, make: () => number) => {
    context.store(socketPtr, -1);
    if (socketPtr === 0 || !isLegal) return CSC_BADARG;
    try {
      memory.setI32(socketPtr, make());
      return CSC_OK;
    } catch (error) {
      if (!(error instanceof SocketFailure)) throw error;
      explain(error.message, error.errno);
      platform.scratch((scratch) => callback?.(error.status, error.errno || -1, scratch.string(context.lastError)));
      return error.status;
    }
  });

  function connector(protocol: Protocol): SockFunctions['CSCsockConnectTCP'] {
    return (socketPtr, host, service, callback) =>
      deliver(socketPtr, host !== 0 && service !== 0, callback, () =>
        connect(protocol, memory.readString(host), memory.readString(service)),
      );
  }

  function listener(protocol: Protocol): SockFunctions['CSCsockPassiveTCP'] {
    return (socketPtr, service, connectCount, callback) =>
      deliver(socketPtr, service !== 0 && connectCount !== 0, callback, () =>
        listen(protocol, memory.readString(service), connectCount),
      );
  }

  return {
    CSCsockConnectTCP: connector('tcp'),
    CSCsockConnectUDP: connector('udp'),
    CSCsockPassiveTCP: listener('tcp'),
    CSCsockPassiveUDP: listener('udp'),
    CSCsockAccept: (socketPtr, fd, callback) =>
      deliver(socketPtr, fd >= 0, callback, () =>
        succeed(platform.syscall(SYS_accept4, fd, 0, 0, 0), CSC_NOSOCK, "can't accept connection"),
      ),
    CSCsockSend(fd, dataPtr, size, peerPtr) {
      const total = size >>> 0;
      const peerSize = peerPtr === 0 ? 0 : sockaddr_in.size;
      let done = 0;
      do {
        const sent = platform.syscall(SYS_sendto, fd, dataPtr + done, total - done, MSG_NOSIGNAL, peerPtr, peerSize);
        if (sent.error === 0) done += sent.ret;
        else if (sent.error !== EINTR || done === 0) {
          explain(`can't send on descriptor ${fd}`, sent.error);
          return -1;
        }
      } while (done < total);
      return done;
    },
    CSCsockReceive: reporting((fd, bufPtr, size, peerPtr) => {
      const { ret, error } = platform.scratch((scratch) =>
        platform.syscall(SYS_recvfrom, fd, bufPtr, size >>> 0, 0, peerPtr, peerPtr && scratch.cell(sockaddr_in.size)),
      );
      if (error !== 0) explain(`can't receive on descriptor ${fd}`, error);
      return ret;
    }, -1),
  };
}
