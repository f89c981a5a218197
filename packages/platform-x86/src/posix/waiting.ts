import { EAGAIN, EDEADLK, EINTR, ENOSYS, failCall, type Host, type HostFile, isErrno } from '../core.js';
import { POLLIN, POLLOUT } from '../linux/index.js';
import type { Signals } from './signals.js';

export const MILLISECOND = 1_000_000n;

/** The longest that a signal from another process goes unseen by a call that is waiting. */
const WATCH_INTERVAL = 20n * MILLISECOND;
/** A native wait returns this often in any case, so that a worker thread can be stopped. */
const LONGEST_WAIT = 500n * MILLISECOND;

/** A file, and the `POLL…` events to wait for. */
export interface Wait {
  readonly file: HostFile;
  readonly events: number;
}

function earliest(...times: (bigint | undefined)[]): bigint | undefined {
  return times.reduce((a, b) => (a === undefined || (b !== undefined && b < a) ? b : a));
}

/** Every wait of the plugin. Each is cut into pieces, between which signals are delivered. */
export class Waiter {
  constructor(
    private readonly host: Host,
    private readonly signals: Signals,
  ) {}

  /** Sleeps, and returns the time that was left if a handler ran. As on Linux, a sleep never restarts. */
  sleep(duration: bigint): bigint {
    const { clock } = this.host;
    if (!this.signals.isExpecting) {
      clock.sleep(duration);
      return 0n;
    }
    const end = clock.monotonic() + duration;
    for (let left = duration; left > 0n; left = end - clock.monotonic()) {
      if (this.signals.deliver() !== 'none') return left;
      clock.sleep(this.piece(left) ?? left);
    }
    return 0n;
  }

  /**
   * Waits until one of the files has an event, and returns the events of each; all 0 if the time ran out.
   * A handler makes it fail with `EINTR`, unless both `restartable` and the handler's action say otherwise.
   */
  poll(waits: readonly Wait[], timeout: bigint | undefined, restartable: boolean): number[] {
    const { clock } = this.host;
    const end = timeout === undefined ? undefined : clock.monotonic() + timeout;
    for (let events = this.pollOnce(waits, 0n); ;) {
      const left = end === undefined ? undefined : end - clock.monotonic();
      if (events.some(Boolean) || (left !== undefined && left <= 0n)) return events;
      this.checkSignals(restartable);
      events = this.pollOnce(waits, this.piece(left));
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

  /** How much of a wait may pass before signals have to be looked at. */
  private piece(left: bigint | undefined): bigint | undefined {
    return earliest(left, this.signals.untilAlarm(), this.signals.isWatching ? WATCH_INTERVAL : undefined);
  }

  private pollOnce(waits: readonly Wait[], timeout: bigint | undefined): number[] {
    const natives: { nativeFd: number; events: number; index: number }[] = [];
    const found = waits.map(({ file, events }, index) => {
      const { nativeFd } = file;
      if (nativeFd === undefined || file.seekable)
        return events & (POLLOUT | (file.isReadable?.() === false ? 0 : POLLIN));
      natives.push({ nativeFd, events, index });
      return 0;
    });
    if (found.some(Boolean)) timeout = 0n;
    if (natives.length > 0) {
      const milliseconds = Math.ceil(Number(earliest(timeout, LONGEST_WAIT)) / 1e6);
      const events = this.host.services?.poll?.(natives, milliseconds) ?? failCall(ENOSYS);
      natives.forEach(({ index }, i) => (found[index] = events[i]));
    } else if (timeout !== 0n) {
      // With no limit, no signal to expect and nothing real to watch, the wait could never end.
      this.host.clock.sleep(timeout ?? failCall(EDEADLK));
    }
    return found;
  }
}
