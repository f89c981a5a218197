import { type Platform } from '../core.js';
import type { SignalWatch } from '../core.js';
import {
  NSIG,
  SIGALRM,
  SIGCHLD,
  SIGCONT,
  SIGKILL,
  SIGSTOP,
  SIGTSTP,
  SIGTTIN,
  SIGTTOU,
  SIGURG,
  SIGWINCH,
} from '../linux/index.js';

/** What a signal does. */
export interface SignalAction {
  readonly handler: ((signal: number) => void) | 'default' | 'ignore';
  /** Whether a slow call that the handler interrupts goes on (`SA_RESTART`), and does not fail with `EINTR`. */
  readonly restart?: boolean;
}

/** Whether any handler ran, and if so whether all that did allow a restart. */
export type Delivery = 'none' | 'restart' | 'interrupt';

/** Signals whose default action is not to end the program. Nothing could continue it, so none stops it either. */
const HARMLESS = [SIGCHLD, SIGCONT, SIGSTOP, SIGTSTP, SIGTTIN, SIGTTOU, SIGURG, SIGWINCH];

/** Whether `signal` is the number of one. */
export function isSignal(signal: number): boolean {
  return Number.isInteger(signal) && signal > 0 && signal < NSIG;
}

/** A platform's signal actions, its pending signals and its alarm. Handlers run only inside `deliver`. */
export class Signals {
  /** The latest delivery in which a handler ran. */
  latest: Delivery = 'none';
  private readonly actions = new Map<number, SignalAction>();
  private readonly watches = new Map<number, SignalWatch>();
  private readonly pending = new Set<number>();
  /** A signal waits while its own handler runs. */
  private readonly running = new Set<number>();
  private alarmTime: bigint | undefined = undefined;
  private stopChecking: (() => void) | undefined = undefined;

  constructor(private readonly platform: Platform) {
    platform.syscalls.intercept((_number, args, proceed) => {
      const result = proceed(args);
      if (this.isExpecting) this.deliver();
      return result;
    });
  }

  /** Whether a signal may come from another process. */
  get isWatching(): boolean {
    return this.watches.size > 0;
  }

  /** Whether a signal may come while the program waits. */
  get isExpecting(): boolean {
    return this.isWatching || this.alarmTime !== undefined;
  }

  /** The nanoseconds until the alarm, if one is set. */
  untilAlarm(): bigint | undefined {
    if (this.alarmTime === undefined) return undefined;
    const left = this.alarmTime - this.platform.host.clock.monotonic();
    return left > 0n ? left : 0n;
  }

  /** Sets the alarm, or with 0 cancels it. */
  setAlarm(nanoseconds: bigint): void {
    this.alarmTime = nanoseconds === 0n ? undefined : this.platform.host.clock.monotonic() + nanoseconds;
    this.updateChecks();
  }

  action(signal: number): SignalAction {
    return this.actions.get(signal) ?? { handler: 'default', restart: false };
  }

  /** Returns whether the signal's action can be changed. */
  setAction(signal: number, { handler, restart = false }: SignalAction): boolean {
    if (typeof handler !== 'function' && handler !== 'default' && handler !== 'ignore') {
      throw new TypeError(`a signal handler must be a function, 'default' or 'ignore', not ${String(handler)}`);
    }
    if (signal === SIGKILL || signal === SIGSTOP) return false;
    // What has already arrived belongs to the old action.
    this.deliver();
    this.actions.set(signal, { handler, restart });
    const watch = this.watches.get(signal);
    if (handler === 'default') {
      watch?.stop();
      this.watches.delete(signal);
    } else if (!watch) {
      const started = this.platform.host.services?.signals?.watch(signal);
      if (started) this.watches.set(signal, started);
    }
    this.updateChecks();
    return true;
  }

  raise(signal: number): void {
    this.pending.add(signal);
    this.deliver();
  }

  /** Acts on every signal that has arrived. */
  deliver(): Delivery {
    for (const [signal, watch] of this.watches) if (watch.take()) this.pending.add(signal);
    if (this.untilAlarm() === 0n) {
      this.setAlarm(0n);
      this.pending.add(SIGALRM);
    }
    let delivery: Delivery = 'none';
    for (const signal of this.pending) {
      if (this.running.has(signal)) continue;
      this.pending.delete(signal);
      const { handler, restart } = this.action(signal);
      if (handler === 'default' && !HARMLESS.includes(signal)) this.platform.process.exit(128 + signal);
      if (typeof handler !== 'function') continue;
      this.running.add(signal);
      try {
        this.platform.syscalls.runProgramCode(() => handler(signal));
      } finally {
        this.running.delete(signal);
      }
      if (delivery !== 'interrupt') delivery = restart ? 'restart' : 'interrupt';
      this.latest = delivery;
    }
    return delivery;
  }

  /** Gives the real signals back, and cancels the alarm. */
  dispose(): void {
    for (const watch of this.watches.values()) watch.stop();
    this.watches.clear();
    this.setAlarm(0n);
  }

  /** Checks are made while idle too, but only when there is something to find. */
  private updateChecks(): void {
    if (this.isExpecting) {
      this.stopChecking ??= this.platform.host.services?.signals?.whenIdle(() => this.deliver());
    } else {
      this.stopChecking?.();
      this.stopChecking = undefined;
    }
  }
}
