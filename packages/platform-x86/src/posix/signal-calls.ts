import { type Platform, EINVAL, EPERM, failCall, O_NONBLOCK, OPEN_MAX } from '../core.js';
import { POLLNVAL, SIGPIPE, SYS_alarm, SYS_kill, SYS_pause, SYS_poll } from '../linux/index.js';
import { isSignal, type Signals } from './signals.js';
import { pollfd } from '../linux/index.js';
import { MILLISECOND, type Waiter } from './waiting.js';

const SECOND = 1000n * MILLISECOND;

/** `kill`, `alarm`, `pause` and `poll`; and signals for the built-in calls that wait. */
export function defineSignalCalls(platform: Platform, signals: Signals, waiter: Waiter): void {
  const { syscalls, process, host, memory } = platform;
  const { caller } = syscalls;

  syscalls.define(SYS_kill, 'kill int int', (pid, signal) => {
    if (signal !== 0 && !isSignal(signal)) failCall(EINVAL);
    if (pid !== 0 && pid !== host.pid) failCall(EPERM);
    if (signal !== 0) signals.raise(signal);
  });
  syscalls.define(SYS_alarm, 'alarm uint', (seconds) => {
    signals.deliver();
    const left = signals.untilAlarm();
    signals.setAlarm(BigInt(seconds) * SECOND);
    return left === undefined ? 0 : Math.max(1, Math.round(Number(left) / 1e9));
  });
  syscalls.define(SYS_pause, 'pause', () => void waiter.poll([], undefined, false));
  syscalls.define(SYS_poll, 'poll ptr uint int', (list, count, milliseconds) => {
    if (count > OPEN_MAX) failCall(EINVAL);
    const opened = process.descriptors();
    const entries = Array.from({ length: count }, (_, i) => {
      const ptr = list + i * pollfd.size;
      const { fd, events } = caller.load(pollfd, ptr);
      return { ptr, fd, events, revents: fd < 0 || opened.includes(fd) ? 0 : POLLNVAL };
    });
    const live = entries.filter(({ fd }) => opened.includes(fd));
    const timeout = (milliseconds | 0) < 0 ? undefined : BigInt(milliseconds) * MILLISECOND;
    const waits = live.map(({ fd, events }) => ({ file: process.get(fd).file, events }));
    const found = waiter.poll(waits, entries.some(({ revents }) => revents) ? 0n : timeout, false);
    live.forEach((entry, i) => (entry.revents = found[i]));
    for (const { ptr, revents } of entries) pollfd.set(memory, ptr, 'revents', revents);
    return entries.filter(({ revents }) => revents).length;
  });

  process.extend((before) => ({
    sleep: (nanoseconds) => waiter.sleep(nanoseconds),
    brokenPipe(open) {
      if (signals.action(SIGPIPE).handler === 'default') before.brokenPipe(open);
      else signals.raise(SIGPIPE);
    },
    transfer(open, writing, attempt, size) {
      const { file } = open;
      // A real stream's `read` cannot be left once it waits, so the waiting is done first.
      const mayWait = !writing && file.nativeFd !== undefined && !(open.flags & O_NONBLOCK);
      if (mayWait && signals.isExpecting) waiter.awaitInput(file);
      return before.transfer(open, writing, attempt, size);
    },
  }));
}
