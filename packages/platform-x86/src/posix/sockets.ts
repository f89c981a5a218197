import { failCall, type HostFile, type OpenFile, type Platform, type Ptr } from '../core.js';
import type { Endpoint, HostSocket } from '../core.js';
import * as C from '../linux/index.js';
import { htonl, htons, ntohl, ntohs } from './addresses.js';
import type { Waiter } from './waiting.js';

export const CREATION_FLAGS = C.SOCK_NONBLOCK | C.SOCK_CLOEXEC;

/** What is kept beside a host's socket. That never blocks: the waiting, with its limits, is done here. */
export interface SocketState {
  readonly socket: HostSocket;
  readonly isStream: boolean;
  /** Whether it is one of a pair, which have no addresses. */
  readonly isPaired?: boolean;
  /** In nanoseconds; `undefined` is no limit. */
  readonly timeouts: { receive?: bigint; send?: bigint };
}

export type OpenSocket = SocketState & { readonly open: OpenFile };

/** A platform's sockets, and what all of their calls share: descriptors, addresses and waiting. */
export class Sockets {
  private readonly states = new WeakMap<HostFile, SocketState>();

  constructor(
    private readonly platform: Platform,
    readonly waiter: Waiter,
  ) {
    platform.process.extend((before) => ({
      transfer: (open, writing, attempt, size) => {
        const state = this.states.get(open.file);
        if (!state) return before.transfer(open, writing, attempt, size);
        return this.blocking({ ...state, open }, writing, 0, attempt);
      },
    }));
  }

  at(fd: number): OpenSocket {
    const open = this.platform.process.get(fd);
    return { ...(this.states.get(open.file) ?? failCall(C.ENOTSOCK)), open };
  }

  /** Gives a new socket a descriptor, or else closes it. */
  adopt(state: SocketState, flags: number): number {
    try {
      const fd = this.platform.process.add(state.socket, C.O_RDWR | (flags & CREATION_FLAGS));
      this.states.set(state.socket, state);
      return fd;
    } catch (error) {
      state.socket.close?.();
      throw error;
    }
  }

  loadEndpoint(ptr: Ptr, size: number): Endpoint {
    if ((size | 0) < C.sockaddr_in.size) failCall(C.EINVAL);
    const { sin_family, sin_port, sin_addr } = this.platform.syscalls.caller.load(C.sockaddr_in, ptr);
    return sin_family === C.AF_INET ? { address: ntohl(sin_addr), port: ntohs(sin_port) } : failCall(C.EAFNOSUPPORT);
  }

  /** How many of `most` bytes fit in a buffer whose size is behind a pointer. */
  room(ptr: Ptr, sizePtr: Ptr, most: number): number {
    const { memory, syscalls } = this.platform;
    const size = Math.min(memory.getI32(syscalls.caller.checked(sizePtr, 4)), most);
    if (size < 0) failCall(C.EINVAL);
    if (size > 0) syscalls.caller.checked(ptr, size);
    return size;
  }

  /** As on Linux, a short buffer gets the start of the address, and the size says how much there was. */
  storeEndpoint(ptr: Ptr, sizePtr: Ptr, endpoint: Endpoint | 'unnamed' | undefined): void {
    const { platform } = this;
    const whole = endpoint === 'unnamed' ? C.sockaddr_in.offsets.sin_port : endpoint ? C.sockaddr_in.size : 0;
    const size = this.room(ptr, sizePtr, whole);
    platform.memory.setU32(sizePtr, whole);
    if (size === 0) return;
    const fields =
      typeof endpoint === 'object'
        ? { sin_family: C.AF_INET, sin_port: htons(endpoint.port), sin_addr: htonl(endpoint.address) }
        : { sin_family: C.AF_UNIX };
    platform.scratch((scratch) => platform.memory.copy(ptr, scratch.struct(C.sockaddr_in, fields), size));
  }

  /** How long a call with these `MSG_…` flags may wait. */
  timeoutOf({ open, timeouts }: OpenSocket, writing: boolean, flags = 0): bigint | undefined {
    return open.flags & C.O_NONBLOCK || flags & C.MSG_DONTWAIT ? 0n : timeouts[writing ? 'send' : 'receive'];
  }

  /** Repeats `attempt` until the socket is ready for it, or its time is up. */
  blocking<Result>(on: OpenSocket, writing: boolean, flags: number, attempt: () => Result): Result {
    const wait = { file: on.socket, events: writing ? C.POLLOUT : C.POLLIN };
    return this.waiter.retry(wait, this.timeoutOf(on, writing, flags), attempt);
  }
}
