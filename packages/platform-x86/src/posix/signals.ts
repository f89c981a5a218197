import type { Platform, SignalWatch } from '../core.js';
import * as C from '../linux/index.js';
import { controllable, has, membersOf, setOf } from './signal-sets.js';
import { Timer, type TimerSetting } from './timer.js';

/** What a signal does. */
export interface SignalAction {
  readonly handler: ((signal: number) => void) | 'default' | 'ignore';
  /** Whether a slow call that the handler interrupts goes on (`SA_RESTART`), and does not fail with `EINTR`. */
  readonly restart?: boolean;
}

/** One sending of a signal, with what a `siginfo_t` tells of it. */
export interface Arrival {
  readonly signal: number;
  readonly code: number;
  readonly pid?: number;
  readonly uid?: number;
  readonly value?: number;
}

/** An action in full, as `rt_sigaction` sets it. */
export interface Action {
  readonly handler: SignalAction['handler'];
  /** `SA_…` flags. */
  readonly flags: number;
  /** What is blocked while the handler runs. */
  readonly mask: bigint;
  /** For a handler in the program's memory: where it is, and a way to call it that tells it all. */
  readonly compiled?: { readonly pointer: number; run(arrival: Arrival): void };
}

/** Whether any handler ran, and if so whether all that did allow a restart. */
export type Delivery = 'none' | 'restart' | 'interrupt';

const DEFAULT_ACTION: Action = { handler: 'default', flags: 0, mask: 0n };

/** Signals whose default action is not to end the program. Nothing could continue it, so none stops it either. */
const HARMLESS = [C.SIGCHLD, C.SIGCONT, C.SIGSTOP, C.SIGTSTP, C.SIGTTIN, C.SIGTTOU, C.SIGURG, C.SIGWINCH];

/** From here up, repeats of a pending signal queue. Below, they merge. */
const FIRST_REAL_TIME = 32;

/** A platform's signal actions, its mask, its pending signals and its timers. Handlers run only inside `deliver`. */
export class Signals {
  /** The latest delivery in which a handler ran. */
  latest: Delivery = 'none';
  /** By their `ITIMER_…` numbers. */
  readonly timers: readonly Timer[];
  /** While children run: looks for those that have ended, and posts `SIGCHLD` for them. */
  checkChildren: (() => void) | undefined = undefined;
  private mask = 0n;
  /** The lowest signal first. */
  private pending: Arrival[] = [];
  private readonly actions = new Map<number, Action>();
  private readonly watches = new Map<number, SignalWatch>();
  private stopIdleChecks: (() => void) | undefined = undefined;
  /** Counts the calls of `stop`, so that a handler in which the program ends does not bring the mask back. */
  private stops = 0;

  constructor(private readonly platform: Platform) {
    const { clock } = platform.host;
    const cpuTime = (): bigint => clock.cpuTime?.() ?? clock.monotonic();
    this.timers = [
      new Timer(C.SIGALRM, () => clock.monotonic()),
      new Timer(C.SIGVTALRM, cpuTime),
      new Timer(C.SIGPROF, cpuTime),
    ];
    platform.syscalls.intercept((_number, args, proceed) => {
      const result = proceed(args);
      if (this.pending.length > 0 || this.isExpecting) this.deliver();
      return result;
    });
  }

  /** Whether a signal may come from another process. */
  get isWatching(): boolean {
    return this.watches.size > 0 || (this.checkChildren !== undefined && this.isWanted(C.SIGCHLD));
  }

  /** Whether a signal may come that the program does not send itself. */
  get isExpecting(): boolean {
    return this.isWatching || this.timers.some((timer) => timer.isSet);
  }

  get blocked(): bigint {
    return this.mask;
  }

  get ignored(): bigint {
    return setOf([...this.actions.keys()].filter((signal) => this.action(signal).handler === 'ignore'));
  }

  /** Whether the program catches, ignores or blocks a signal, so that its default action must not be taken. */
  isWanted(signal: number): boolean {
    return this.action(signal).handler !== 'default' || has(this.mask, signal);
  }

  /** The signals that have arrived and are blocked. */
  held(): bigint {
    this.collect();
    return setOf(this.pending.map(({ signal }) => signal)) & this.mask;
  }

  /** Sets the mask. What that lets through waits for the next `deliver`. */
  block(set: bigint): void {
    const changed = this.mask ^ controllable(set);
    this.mask ^= changed;
    for (const signal of membersOf(changed)) this.updateWatch(signal);
  }

  /** Runs `work` under another mask. */
  whileBlocking<Result>(set: bigint, work: () => Result): Result {
    const { mask, stops } = this;
    this.block(set);
    try {
      return work();
    } finally {
      if (this.stops === stops) this.block(mask);
    }
  }

  /** Returns the timer's earlier setting. */
  setTimer(timer: Timer, setting: TimerSetting): TimerSetting {
    this.deliver();
    const earlier = timer.setting();
    timer.set(setting);
    this.updateIdleChecks();
    return earlier;
  }

  action(signal: number): Action {
    return this.actions.get(signal) ?? DEFAULT_ACTION;
  }

  /** Returns whether the signal's action can be changed. */
  setAction(signal: number, action: Action): boolean {
    if (signal === C.SIGKILL || signal === C.SIGSTOP) return false;
    // What has already arrived belongs to the old action.
    this.deliver();
    this.actions.set(signal, action);
    if (action.handler === 'ignore' || (action.handler === 'default' && HARMLESS.includes(signal))) {
      this.pending = this.pending.filter((arrival) => arrival.signal !== signal);
    }
    this.updateWatch(signal);
    return true;
  }

  /** Makes a signal pending. */
  post(arrival: Arrival): void {
    if (arrival.signal < FIRST_REAL_TIME && this.pending.some(({ signal }) => signal === arrival.signal)) return;
    this.pending.splice(this.pending.findLastIndex(({ signal }) => signal <= arrival.signal) + 1, 0, arrival);
  }

  /** The program sends itself a signal. */
  raise(signal: number, code = C.SI_USER, value = 0): void {
    const { pid, uid } = this.platform.host;
    this.post({ signal, code, pid, uid, value });
    this.deliver();
  }

  /** Takes the first pending signal that is in `set`, with no action. */
  accept(set: bigint): Arrival | undefined {
    this.collect();
    return this.takePending(set);
  }

  /** Acts on every signal that has arrived and is not blocked. */
  deliver(): Delivery {
    this.collect();
    const flags: number[] = [];
    this.actOnPending(flags);
    if (flags.length === 0) return 'none';
    return (this.latest = flags.every((each) => each & C.SA_RESTART) ? 'restart' : 'interrupt');
  }

  /** The program has ended: none of its handlers may run again, and the real signals go back to the host. */
  stop(): void {
    for (const watch of this.watches.values()) watch.stop();
    for (const timer of this.timers) timer.set({ left: 0n, interval: 0n });
    this.watches.clear();
    this.actions.clear();
    this.pending = [];
    this.mask = 0n;
    this.stops++;
    this.updateIdleChecks();
  }

  /** Adds to `handled` the flags of each handler that runs. */
  private actOnPending(handled: number[]): void {
    for (let next; (next = this.takePending(~this.mask));) {
      const [arrival, { signal }] = [next, next];
      const { handler, flags, mask, compiled } = this.action(signal);
      if (handler === 'default' && !HARMLESS.includes(signal)) this.platform.process.exit(128 + signal);
      if (typeof handler !== 'function') continue;
      if (flags & C.SA_RESETHAND) this.actions.set(signal, { handler: 'default', flags, mask });
      handled.push(flags);
      this.whileBlocking(this.mask | mask | (flags & C.SA_NODEFER ? 0n : setOf([signal])), () => {
        // As on Linux, the signals that this handler does not block interrupt it before it starts.
        this.actOnPending(handled);
        this.platform.syscalls.runProgramCode(() => (compiled ? compiled.run(arrival) : handler(signal)));
      });
      if (flags & C.SA_RESETHAND) this.updateWatch(signal);
    }
  }

  private takePending(set: bigint): Arrival | undefined {
    const index = this.pending.findIndex(({ signal }) => has(set, signal));
    return index < 0 ? undefined : this.pending.splice(index, 1)[0];
  }

  private collect(): void {
    for (const [signal, watch] of this.watches) if (watch.take()) this.post({ signal, code: C.SI_USER });
    for (const timer of this.timers) if (timer.take()) this.post({ signal: timer.signal, code: C.SI_KERNEL });
    if (this.isWanted(C.SIGCHLD)) this.checkChildren?.();
    this.updateIdleChecks();
  }

  private updateWatch(signal: number): void {
    const watch = this.watches.get(signal);
    if (this.isWanted(signal)) {
      const started = watch ?? this.platform.host.services?.signals?.watch(signal);
      if (started) this.watches.set(signal, started);
    } else if (watch) {
      if (watch.take()) this.post({ signal, code: C.SI_USER });
      watch.stop();
      this.watches.delete(signal);
    }
    this.updateIdleChecks();
  }

  /** Signals are delivered while JavaScript is idle too, but its timer runs only while one may come. */
  private updateIdleChecks(): void {
    if (this.isExpecting) {
      this.stopIdleChecks ??= this.platform.host.services?.signals?.whenIdle(() => this.deliver());
    } else {
      this.stopIdleChecks?.();
      this.stopIdleChecks = undefined;
    }
  }
}
