import type { HostFile } from './files.js';

/** An IPv4 address and a port. */
export interface Endpoint {
  /** As a number: 127.0.0.1 is 0x7f000001. */
  readonly address: number;
  readonly port: number;
}

/** An IPv4 socket. No method blocks: one that would throws `EAGAIN`. Numbers are those of Linux i386. */
export interface HostSocket extends HostFile {
  /** Gives it a local address and port. */
  bind(local: Endpoint): void;
  /** Starts to queue incoming connections. */
  listen(backlog: number): void;
  /** Takes the next connection from the queue. */
  accept(): { socket: HostSocket; peer: Endpoint };
  /** Throws `EINPROGRESS` if it has only begun; once the socket is writable, a second call gives the outcome. */
  connect(peer: Endpoint): void;
  /** Sends to the connected peer, or to `peer`, and returns the count sent. */
  send(from: Uint8Array, peer?: Endpoint, flags?: number): number;
  /** Takes what has arrived; with `peek`, it stays to be taken again. */
  receive(into: Uint8Array, peek: boolean, flags?: number): { size: number; peer?: Endpoint };
  /** The `MSG_…` flags that `send` and `receive` honour. They are given no others. */
  readonly messageFlags?: number;
  /** The address and port of one end. */
  endpoint(side: 'local' | 'peer'): Endpoint;
  /** Reads an option whose value is an `int`. */
  getOption(level: number, name: number): number;
  /** Sets an option whose value is an `int`. */
  setOption(level: number, name: number, value: number): void;
  /** Sets `SO_LINGER` if a value is given, and returns it. */
  linger?(value?: readonly [on: number, seconds: number]): readonly [on: number, seconds: number];
  /** Ends receiving (0), sending (1), or both (2). */
  shutdown(how: number): void;
}

/** Sockets, and the names of hosts and services. */
export interface HostNetwork {
  /** A new IPv4 socket. */
  socket(protocol: 'tcp' | 'udp'): HostSocket;
  /** Two `AF_UNIX` sockets of a `SOCK_…` type, joined to each other. */
  socketPair?(type: number): [HostSocket, HostSocket];
  /** A host's IPv4 address, or `undefined` if it has none. */
  lookupHost(name: string): number | undefined;
  /** A service's port, or `undefined` if it has none. */
  lookupService(name: string, protocol: 'tcp' | 'udp'): number | undefined;
}

/** A lock on part of a file. */
export interface RegionLock {
  /** `F_RDLCK`, `F_WRLCK` or `F_UNLCK`. */
  readonly type: number;
  readonly start: bigint;
  /** 0 reaches to the end of the file, however it grows. */
  readonly length: bigint;
}

/** Advisory locks that other processes see. */
export interface HostLocks {
  /** Takes or drops a lock. Throws `EAGAIN` if another process is in the way. */
  set(file: HostFile, lock: RegionLock): void;
  /** The lock that is in the way, if there is one. */
  test(file: HostFile, lock: RegionLock): (RegionLock & { readonly pid: number }) | undefined;
  /** As `flock` with `LOCK_SH`, `LOCK_EX` or `LOCK_UN`. Throws `EAGAIN` if another opening of the file is in the way. */
  setWhole?(file: HostFile, operation: number): void;
}

/** An entry of the password database. */
export interface User {
  readonly name: string;
  readonly uid: number;
  readonly gid: number;
  readonly home: string;
  readonly shell: string;
}

/** A real signal that the host is catching. */
export interface SignalWatch {
  /** Whether it has arrived since the last call. */
  take(): boolean;
  /** Gives the signal back its earlier action. */
  stop(): void;
}

/** Signals from other processes. */
export interface HostSignals {
  /** Starts to catch a signal, if that is possible and safe. */
  watch(signal: number): SignalWatch | undefined;
  /** Calls `check` now and then while JavaScript is idle, until the function that it returns is called. */
  whenIdle(check: () => void): () => void;
}

/** A descriptor for a child to inherit. Its file has a `nativeFd`. */
export interface InheritedDescriptor {
  /** Its number in the child. */
  readonly fd: number;
  readonly file: HostFile;
  /** The program's `O_…` flags for it. */
  readonly flags: number;
  /** Where the program is in a `seekable` file. From now on the system keeps that, and the file has `seek` instead. */
  readonly position: number;
}

/** A shell command, and all that it inherits. In a set of signals, bit 0 stands for signal 1. */
export interface ChildRequest {
  readonly command: string;
  /** Each is `NAME=value`. */
  readonly env: readonly string[];
  readonly cwd: string;
  readonly umask: number;
  readonly descriptors: readonly InheritedDescriptor[];
  readonly blockedSignals: bigint;
  readonly ignoredSignals: bigint;
}

/** A process that a program has started. */
export interface HostChild {
  readonly pid: number;
  /** As `waitpid` with `WNOHANG` and `options`: a wait status, or `undefined` if there is nothing new. */
  check(options: number): number | undefined;
  /** Sends it a signal. */
  kill(signal: number): void;
  /** Says that nobody will check on it again. It runs on. */
  abandon(): void;
}

/** Child processes. */
export interface HostChildren {
  /** Starts `/bin/sh -c COMMAND`. */
  spawn(request: ChildRequest): HostChild;
  /** A real pipe. A transfer that would have to wait throws `EAGAIN`. */
  pipe(): [reader: HostFile, writer: HostFile];
  /** The real `/dev/null`, open both ways. */
  openNull(): HostFile;
}

/**
 * A table of the system's, and the fields of its records:
 * - `passwd`: name, password, user's number, group's number, comment, home, shell;
 * - `group`: name, password, number, and each member;
 * - `hosts`: name, and each IPv4 address as a number;
 * - `tcp` and `udp`: a service's name, its port, and each alias.
 */
export type Database = 'passwd' | 'group' | 'hosts' | 'tcp' | 'udp';

/** The services that a host may lack. `signals` means those from other processes. */
export type ServiceName = 'network' | 'locks' | 'users' | 'signals' | 'children';

/** A real operating system's services. One that is there but cannot work throws a `SystemError` that says why. */
export interface HostServices {
  readonly network?: HostNetwork;
  readonly locks?: HostLocks;
  readonly signals?: HostSignals;
  readonly children?: HostChildren;
  /** Why a service that is there cannot work, if it cannot. */
  whyUnavailable?(service: ServiceName): string | undefined;
  /** Looks a user up by name or number. */
  readonly users?: (who: string | number) => User | undefined;
  /** The record with a name or a number, if there is one. It throws `EAGAIN` if a name server gave no answer. */
  findRecord?(database: Database, key: string | number): readonly (string | number)[] | undefined;
  /** Waits until one of some real descriptors has one of its `POLL…` events, and returns the events of each. */
  poll?(waits: readonly { nativeFd: number; events: number }[], milliseconds: number): number[];
}
