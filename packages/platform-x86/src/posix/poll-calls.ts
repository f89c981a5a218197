import { EBADF, EINVAL, failCall, joinTime, OPEN_MAX, type Platform, type Ptr, timespec64, timeval } from '../core.js';
import * as C from '../linux/index.js';
import { loadSignalSet } from './signal-calls.js';
import type { Signals } from './signals.js';
import { fromTimeval, MILLISECOND, SECOND, toTimeval } from './times.js';
import type { Wait, Waiter } from './waiting.js';

/** For each of the three sets of `select`: the events that it asks for, and those that it also counts as ready. */
const SETS = [
  { events: C.POLLIN | C.POLLRDNORM | C.POLLRDBAND, also: C.POLLHUP | C.POLLERR },
  { events: C.POLLOUT | C.POLLWRNORM | C.POLLWRBAND, also: C.POLLERR },
  { events: C.POLLPRI, also: 0 },
];

/** Waits for at most `timeout`, and returns how many descriptors are ready. */
type Polling = (timeout: bigint | undefined) => number;

/** `poll` and `select`, with the forms that take a mask of signals. */
export function definePollCalls(platform: Platform, signals: Signals, waiter: Waiter): void {
  const { syscalls, process, memory } = platform;
  const { caller } = syscalls;

  function poll(list: Ptr, count: number, timeout: bigint | undefined): number {
    if (count > OPEN_MAX) failCall(EINVAL);
    const opened = new Set(process.descriptors());
    const entries = Array.from({ length: count }, (_, i) => {
      const ptr = list + i * C.pollfd.size;
      const { fd, events } = caller.load(C.pollfd, ptr);
      return { ptr, fd, events, revents: fd < 0 || opened.has(fd) ? 0 : C.POLLNVAL };
    });
    const live = entries.filter(({ fd }) => opened.has(fd));
    const waits = live.map(({ fd, events }) => ({ file: process.get(fd).file, events }));
    const found = waiter.poll(waits, entries.some(({ revents }) => revents) ? 0n : timeout, false);
    live.forEach((entry, i) => (entry.revents = found[i]));
    for (const { ptr, revents } of entries) C.pollfd.set(memory, ptr, 'revents', revents);
    return entries.filter(({ revents }) => revents).length;
  }

  function select(limit: number, pointers: readonly Ptr[], timeout: bigint | undefined): number {
    const count = (limit | 0) < 0 ? failCall(EINVAL) : Math.min(limit, OPEN_MAX);
    const size = Math.ceil(count / 32) * 4;
    const sets = SETS.map((kind, i) => ({ ...kind, ptr: pointers[i] })).filter(({ ptr }) => ptr !== 0);
    for (const { ptr } of sets) caller.checked(ptr, size);
    let waits: (Wait & { fd: number; asked: typeof sets })[] = [];
    for (let fd = 0; fd < count; fd++) {
      const asked = sets.filter(({ ptr }) => memory.getU8(ptr + (fd >> 3)) & (1 << (fd & 7)));
      const events = asked.reduce((all, set) => all | set.events, 0);
      if (events !== 0) waits.push({ fd, asked, events, file: process.get(fd).file });
    }
    const timeLeft = timeout === undefined ? undefined : waiter.countdown(timeout);
    for (;;) {
      const found = waiter.poll(waits, timeLeft?.(), false);
      if (found.some((events) => events & C.POLLNVAL)) failCall(EBADF);
      const ready = waits.flatMap(({ fd, asked }, i) =>
        asked.filter(({ events, also }) => found[i] & (events | also)).map(({ ptr }) => ({ fd, ptr })),
      );
      if (ready.length > 0 || !found.some(Boolean)) {
        for (const { ptr } of sets) memory.fill(ptr, 0, size);
        for (const { fd, ptr } of ready) memory.view(ptr, size)[fd >> 3] |= 1 << (fd & 7);
        return ready.length;
      }
      // A hang-up that none of its sets asks about would wake every later poll too.
      waits = waits.filter((_, i) => found[i] === 0);
    }
  }

  /** Polls for `timeout`, and then gives `store` what is left of that, also if a signal has cut it short. */
  function timed(timeout: bigint, polling: Polling, store: (left: bigint) => void): number {
    const timeLeft = waiter.countdown(timeout < 0n ? failCall(EINVAL) : timeout);
    try {
      return polling(timeout);
    } finally {
      store(timeLeft());
    }
  }

  function masked(time: Ptr, mask: Ptr, maskSize: number, polling: Polling): number {
    const work = (): number =>
      time === 0
        ? polling(undefined)
        : timed(joinTime(caller.load(timespec64, time)), polling, (left) =>
            caller.store(timespec64, time, { tv_sec: left / SECOND, tv_nsec: left % SECOND }),
          );
    if (mask === 0) return work();
    return signals.whileBlocking(loadSignalSet(platform, mask, maskSize), () => {
      const ready = work();
      // Even with no time to wait, a signal that this mask lets through is taken.
      if (ready === 0) waiter.checkSignals(false);
      return ready;
    });
  }

  syscalls.define(C.SYS_poll, 'poll ptr uint int', (list, count, milliseconds) =>
    poll(list, count, (milliseconds | 0) < 0 ? undefined : BigInt(milliseconds) * MILLISECOND),
  );
  syscalls.offer(C.SYS_ppoll_time64, 'ppoll_time64 ptr uint ptr ptr uint', (list, count, time, mask, maskSize) =>
    masked(time, mask, maskSize, (timeout) => poll(list, count, timeout)),
  );
  syscalls.offer(C.SYS__newselect, '_newselect int ptr ptr ptr ptr', (limit, reads, writes, urgent, time) => {
    const polling: Polling = (timeout) => select(limit, [reads, writes, urgent], timeout);
    if (time === 0) return polling(undefined);
    const wanted = caller.load(timeval, time);
    if (wanted.tv_usec < 0) failCall(EINVAL);
    return timed(fromTimeval(wanted), polling, (left) => caller.store(timeval, time, toTimeval(left)));
  });
  syscalls.offer(
    C.SYS_pselect6_time64,
    'pselect6_time64 int ptr ptr ptr ptr ptr',
    (limit, reads, writes, urgent, time, maskAndSize) => {
      const word = (offset: number): number => maskAndSize && memory.getU32(caller.checked(maskAndSize + offset, 4));
      return masked(time, word(0), word(4), (timeout) => select(limit, [reads, writes, urgent], timeout));
    },
  );

  process.extend((before) => ({
    sleep: (nanoseconds) => waiter.sleep(nanoseconds),
    transfer(open, writing, attempt, size) {
      // No signal could interrupt the host's own `read`, so the waiting is done first.
      const mayWait = !writing && !open.file.seekable && open.file.read && !(open.flags & C.O_NONBLOCK);
      if (mayWait && waiter.isAlert) waiter.awaitInput(open.file);
      return before.transfer(open, writing, attempt, size);
    },
  }));
}
