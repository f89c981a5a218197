// Waiting, sockets and signals. This file is loaded only for a module that imports one of them.
import * as linux from '@undercroft/platform-x86';
import type { Ptr, ValueOf } from '@undercroft/platform-x86';
import * as net from '@undercroft/platform-x86/posix';
import type { Guest, Imports } from '../run/guest.js';
import { buffersOf, call, splitTime, timespecs } from './calls.js';
import { toWasiErrno } from './errno.js';
import { formatOneSyscall } from './format-1.js';
import { readClock } from './process.js';
import { event, linuxFlags, subscription } from './structs.js';

type Subscription = ValueOf<typeof subscription>;
type Event = Partial<ValueOf<typeof event>>;

const EventType = { clock: 0, read: 1, write: 2 };
const ABSOLUTE_TIME = 1;
const HUNG_UP = 1;
const Receive = { peek: 1, waitAll: 2 };

/** What a program of format 1 imports from `undercroft:posix`. */
export function formatOneServices(guest: Guest): Imports {
  const { memory } = guest.platform;
  const os = guest.platform.use(net.posix);
  return {
    syscall: (number: number, ...args: number[]) => formatOneSyscall(guest, number, ...args),
    translateErrno: toWasiErrno,
    lookupHost(name: Ptr, result: Ptr) {
      const address = os.lookupHost(memory.readString(name >>> 0));
      if (address !== undefined) memory.setU32(result, net.htonl(address));
      return address !== undefined;
    },
    lookupService: (name: Ptr, protocol: Ptr) =>
      os.lookupService(memory.readString(name >>> 0), memory.readString(protocol) as 'tcp' | 'udp'),
    raise: (signal: number) => os.raise(signal),
    sigaction(signal: number, pointer: Ptr, ignore: number, restart: number) {
      const own = guest.functionAt(pointer);
      const handler = ignore ? 'ignore' : own ? guest.untilEnded(own) : 'default';
      return os.sigaction(signal, { handler, restart: restart !== 0 }) ? 0 : -toWasiErrno(linux.EINVAL);
    },
  };
}

/** The WASI functions that need the posix plugin. */
export function posixFunctions(guest: Guest): Imports {
  const { platform } = guest;
  const { memory } = platform;
  platform.use(net.posix);

  function delayOf({ body }: Subscription): bigint {
    const delay = body.flags & ABSOLUTE_TIME ? body.timeout - readClock(guest, body.subject) : body.timeout;
    return delay > 0n ? delay : 0n;
  }

  function sleep(delay: bigint): Event[] {
    platform.scratch((s) =>
      call(guest, linux.SYS_clock_nanosleep_time64, linux.CLOCK_MONOTONIC, 0, timespecs(s, splitTime(delay))),
    );
    return [];
  }

  function bytesWaiting(fd: number): bigint {
    return platform.scratch((scratch) => {
      const count = scratch.alloc(4);
      return guest.syscall(linux.SYS_ioctl, fd, linux.FIONREAD, count) < 0 ? 0n : BigInt(memory.getU32(count));
    });
  }

  function poll(files: Subscription[], delay: bigint | undefined): Event[] {
    const layout = linux.array('i386', net.pollfd, files.length);
    const wanted = files.map(({ type, body }) => ({
      fd: body.subject,
      events: type === EventType.read ? net.POLLIN : net.POLLOUT,
    }));
    const milliseconds = delay === undefined ? -1 : Math.min(Math.ceil(Number(delay) / 1e6), 2 ** 31 - 1);
    return platform.scratch((scratch) => {
      const list = scratch.struct(layout, wanted);
      call(guest, net.SYS_poll, list, files.length, milliseconds);
      return layout.read(memory, list).flatMap(({ revents }, i) => {
        const error = revents & net.POLLNVAL ? toWasiErrno(linux.EBADF) : 0;
        const { userdata, type, body } = files[i];
        const bytes = revents & net.POLLIN ? bytesWaiting(body.subject) : 0n;
        return revents === 0 ? [] : { userdata, type, error, bytes, flags: revents & net.POLLHUP ? HUNG_UP : 0 };
      });
    });
  }

  function poll_oneoff(list: Ptr, results: Ptr, count: number, resultCount: Ptr): void {
    if (count === 0) linux.failCall(linux.EINVAL);
    const subscriptions = linux.array('wasm32', subscription, count).read(memory, list);
    const files = subscriptions.filter(({ type }) => type !== EventType.clock);
    const timer = subscriptions
      .filter(({ type }) => type === EventType.clock)
      .map((clock) => ({ userdata: clock.userdata, delay: delayOf(clock) }))
      .sort((a, b) => Number(a.delay - b.delay))
      .at(0);
    const events = timer && files.length === 0 ? sleep(timer.delay) : poll(files, timer?.delay);
    if (events.length === 0) events.push({ userdata: timer?.userdata, type: EventType.clock });
    memory.fill(results, 0, events.length * event.size);
    events.forEach((value, i) => event.write(memory, results + i * event.size, value));
    memory.setU32(resultCount, events.length);
  }

  return {
    poll_oneoff,
    sock_accept: (fd: number, flags: number, result: Ptr) =>
      memory.setU32(result, call(guest, net.SYS_accept4, fd, 0, 0, linuxFlags(flags))),
    sock_recv(fd: number, list: Ptr, count: number, flags: number, result: Ptr, resultFlags: Ptr) {
      const how = (flags & Receive.peek ? net.MSG_PEEK : 0) | (flags & Receive.waitAll ? net.MSG_WAITALL : 0);
      const [first = [0, 0], ...more] = buffersOf(guest, list, count);
      const isScattered = how === 0 && more.length > 0;
      const size = isScattered
        ? call(guest, linux.SYS_readv, fd, list, count)
        : call(guest, net.SYS_recvfrom, fd, ...first, how);
      memory.setU32(result, size);
      memory.setU16(resultFlags, 0);
    },
    sock_send(fd: number, list: Ptr, count: number, _flags: number, result: Ptr) {
      const [first = [0, 0], ...more] = buffersOf(guest, list, count);
      const size =
        more.length > 0 ? call(guest, linux.SYS_writev, fd, list, count) : call(guest, net.SYS_sendto, fd, ...first);
      memory.setU32(result, size);
    },
    // WASI counts the directions from 1.
    sock_shutdown: (fd: number, how: number) => call(guest, net.SYS_shutdown, fd, how - 1),
  };
}
