/** A timer's setting, in nanoseconds. With nothing `left`, it is off; with no `interval`, it goes off once. */
export interface TimerSetting {
  readonly left: bigint;
  readonly interval: bigint;
}

/** One of the timers of `setitimer`. It has no thread of its own: it is asked whether it is due. */
export class Timer {
  private due: bigint | undefined = undefined;
  private interval = 0n;

  constructor(
    readonly signal: number,
    private readonly now: () => bigint,
  ) {}

  get isSet(): boolean {
    return this.due !== undefined;
  }

  /** The time until it is due, if it is set. */
  left(): bigint | undefined {
    if (this.due === undefined) return undefined;
    const left = this.due - this.now();
    return left > 0n ? left : 0n;
  }

  /** One that is due, but has not been taken yet, still counts as set. */
  setting(): TimerSetting {
    return { left: this.isSet ? this.left() || 1n : 0n, interval: this.interval };
  }

  set({ left, interval }: TimerSetting): void {
    this.due = left === 0n ? undefined : this.now() + left;
    this.interval = left === 0n ? 0n : interval;
  }

  /** Whether it has gone off since the last call. Turns that were missed merge, and the rest keep to the beat. */
  take(): boolean {
    const { due, interval } = this;
    const late = due === undefined ? -1n : this.now() - due;
    if (due === undefined || late < 0n) return false;
    this.due = interval === 0n ? undefined : due + (late / interval + 1n) * interval;
    return true;
  }
}
