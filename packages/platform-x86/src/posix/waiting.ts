import { EAGAIN, EDEADLK, EINTR, ENOSYS, failCall, type Host, type HostFile, isErrno, PIPE_BUF } from '../core.js';
import { ITIMER_REAL, POLLERR, POLLHUP, POLLIN, POLLOUT, POLLRDNORM, POLLWRNORM } from '../linux/index.js';
import type { Relays } from './relays.js';
import type { Signals } from './signals.js';
import { earliest, MICROSECOND, MILLISECOND } from './times.js';

/** The longest that a signal from another process goes unseen by a call that is waiting. */
const WATCH_INTERVAL = 20n * MILLISECOND;
/** A native wait returns this often in any case, so that a worker thread can be stopped. */
const LONGEST_WAIT = 500n * MILLISECOND;
/** The pauses between tries of something that cannot be waited for. They grow with the time already spent. */
const SHORTEST_PAUSE = 100n * MICROSECOND;
const LONGEST_PAUSE = 5n * MILLISECOND;

const READABLE = POLLIN | POLLRDNORM;
const WRITABLE = POLLOUT | POLLWRNORM;

/** A file, and the `POLL…` events to wait for. */
export interface Wait {
  readonly file: HostFile;
  readonly events: number;
}

/** The events of a file that the real system need not be asked about. */
function eventsOf(file: HostFile): number {
  if (file.seekable || file.list) return READABLE | WRITABLE;
  const isHungUp = file.isHungUp?.() ?? false;
  const hasInput = file.read && (isHungUp ? file.available?.() !== 0 : file.isReadable?.() !== false);
  const hasRoom = file.write && (file.room?.() ?? PIPE_BUF) >= PIPE_BUF;
  return (hasInput ? READABLE : 0) | (hasRoom ? WRITABLE : 0) | (isHungUp ? (file.read ? POLLHUP : POLLERR) : 0);
}

/** Every wait of the plugin. Each is cut into pieces, between which signals are delivered and relays move on. */
export class Waiter {
  constructor(
    private readonly host: Host,
    private readonly signals: Signals,
    private readonly relays: Relays,
  ) {}

  /** Whether anything could happen while the program waits. If not, a call may wait in the host. */
  get isAlert(): boolean {
    return this.signals.isExpecting || this.relays.isBusy;
  }

  /** A function that gives what is left of `timeout`, counted from now. */
  countdown(timeout: bigint): () => bigint {
    const { clock } = this.host;
    const end = clock.monotonic() + timeout;
    return () => {
      const left = end - clock.monotonic();
      return left > 0n ? left : 0n;
    };
  }

  /** Sleeps, and returns the time that was left if a handler ran. As on Linux, a sleep never restarts. */
  sleep(duration: bigint): bigint {
    if (!this.isAlert) {
      this.host.clock.sleep(duration);
      return 0n;
    }
    const timeLeft = this.countdown(duration);
    for (let left = duration; left > 0n; left = timeLeft()) {
      if (this.signals.deliver() !== 'none') return left;
      this.pollOnce([], left);
    }
    return 0n;
  }

  /**
   * Waits until one of the files has one of its events, and returns the events of each; all 0 if the time ran out.
   * A handler makes it fail with `EINTR`, unless both `restartable` and the handler's action say otherwise.
   */
  poll(waits: readonly Wait[], timeout: bigint | undefined, restartable: boolean): number[] {
    const timeLeft = timeout === undefined ? undefined : this.countdown(timeout);
    for (let events = this.pollOnce(waits, 0n); ; events = this.pollOnce(waits, timeLeft?.())) {
      if (events.some(Boolean) || timeLeft?.() === 0n) return events;
      this.checkSignals(restartable);
    }
  }

  /** Repeats `attempt`, waiting for the file each time that it fails with `EAGAIN`. */
  retry<Result>(wait: Wait, timeout: bigint | undefined, attempt: () => Result): Result {
    for (;;) {
      try {
        return attempt();
      } catch (error) {
        if (!isErrno(error, EAGAIN) || timeout === 0n) throw error;
      }
      if (this.poll([wait], timeout, timeout === undefined)[0] === 0) failCall(EAGAIN);
    }
  }

  /** Like `retry`, for what no file announces: it tries again after a pause. A handler is treated as by `poll`. */
  keepTrying<Result>(timeout: bigint | undefined, restartable: boolean, attempt: () => Result): Result {
    const { clock } = this.host;
    for (const start = clock.monotonic(); ;) {
      try {
        return attempt();
      } catch (error) {
        if (!isErrno(error, EAGAIN)) throw error;
      }
      const spent = clock.monotonic() - start;
      if (timeout !== undefined && spent >= timeout) failCall(EAGAIN);
      this.checkSignals(restartable);
      this.pollOnce([], earliest(SHORTEST_PAUSE + spent / 8n, LONGEST_PAUSE, timeout && timeout - spent));
    }
  }

  /** Waits until `file` can be read. On a host that cannot tell, the read itself will do the waiting. */
  awaitInput(file: HostFile): void {
    try {
      this.poll([{ file, events: POLLIN }], undefined, true);
    } catch (error) {
      if (!isErrno(error, ENOSYS)) throw error;
    }
  }

  /** Delivers signals, and fails with `EINTR` if the call in progress must not go on. */
  checkSignals(restartable: boolean): void {
    const delivery = this.signals.deliver();
    if (delivery === 'interrupt' || (delivery === 'restart' && !restartable)) failCall(EINTR);
  }

  /** One piece of a wait: it ends at an event, at `limit`, or when signals have to be looked at. */
  private pollOnce(waits: readonly Wait[], limit: bigint | undefined): number[] {
    const { host, signals, relays } = this;
    relays.advance();
    const isNative = ({ file }: Wait): boolean => file.nativeFd !== undefined && !file.seekable;
    const found = waits.map((wait) => (isNative(wait) ? 0 : eventsOf(wait.file) & (wait.events | POLLHUP | POLLERR)));
    const nextLook = earliest(signals.timers[ITIMER_REAL].left(), signals.isWatching ? WATCH_INTERVAL : undefined);
    const timeout = found.some(Boolean) ? 0n : earliest(limit, nextLook);
    const natives = [...waits.filter(isNative), ...relays.waits()];
    if (natives.length === 0) {
      // With no limit, no signal to expect and nothing real to watch, the wait could never end.
      if (timeout !== 0n) host.clock.sleep(timeout ?? failCall(EDEADLK));
      return found;
    }
    const milliseconds = Math.ceil(Number(earliest(timeout, LONGEST_WAIT)) / 1e6);
    const asked = natives.map(({ file, events }) => ({ nativeFd: file.nativeFd as number, events }));
    const answers = host.services?.poll?.(asked, milliseconds) ?? failCall(ENOSYS);
    let next = 0;
    return waits.map((wait, i) => (isNative(wait) ? answers[next++] : found[i]));
  }
}
