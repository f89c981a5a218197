import { EAGAIN, ECHILD, failCall, type HostChild, type Platform } from '../core.js';
import { CLD_DUMPED, CLD_EXITED, CLD_KILLED, SA_NOCLDWAIT, SIGCHLD } from '../linux/index.js';
import type { Signals } from './signals.js';

/** In a wait status: the signal that ended a child, which is 0 after an exit and all ones while it still lives. */
const SIGNAL_BITS = 0x7f;
const CORE_BIT = 0x80;

interface Child {
  readonly host: HostChild;
  /** Its wait status, once it has ended. */
  status?: number;
}

/** The processes that the program has started and not yet waited for. */
export class Children {
  private readonly children = new Map<number, Child>();

  constructor(
    private readonly platform: Platform,
    private readonly signals: Signals,
  ) {}

  add(host: HostChild): void {
    this.children.set(host.pid, { host });
    this.updateChecks();
  }

  /** Returns whether `pid` is a child's. One that has ended is sent nothing: its number may be another's by now. */
  kill(pid: number, signal: number): boolean {
    const child = this.children.get(pid);
    if (child && child.status === undefined) child.host.kill(signal);
    return child !== undefined;
  }

  /** As `waitpid`, but it throws `EAGAIN` in place of waiting. With no `pid`, any child will do. */
  take(pid: number | undefined, options: number): { pid: number; status: number } {
    const wanted = (): Child[] => [...this.children.values()].filter(({ host }) => host.pid === (pid ?? host.pid));
    for (const child of wanted()) {
      const status = child.status ?? this.check(child, options);
      if (status === undefined || !this.children.has(child.host.pid)) continue;
      if (child.status !== undefined) this.children.delete(child.host.pid);
      return { pid: child.host.pid, status };
    }
    return failCall(wanted().length > 0 ? EAGAIN : ECHILD);
  }

  /** Leaves those that still run to themselves. */
  abandon(): void {
    for (const { host } of this.running()) host.abandon();
    this.children.clear();
    this.updateChecks();
  }

  private running(): Child[] {
    return [...this.children.values()].filter(({ status }) => status === undefined);
  }

  private check(child: Child, options: number): number | undefined {
    const status = child.host.check(options);
    if (status === undefined || (status & SIGNAL_BITS) === SIGNAL_BITS) return status;
    child.status = status;
    const [{ pid }, { uid }, fatalSignal] = [child.host, this.platform.host, status & SIGNAL_BITS];
    const code = fatalSignal === 0 ? CLD_EXITED : status & CORE_BIT ? CLD_DUMPED : CLD_KILLED;
    const { handler, flags } = this.signals.action(SIGCHLD);
    if (handler !== 'ignore') this.signals.post({ signal: SIGCHLD, code, pid, uid, value: fatalSignal || status >> 8 });
    if (handler === 'ignore' || flags & SA_NOCLDWAIT) this.children.delete(pid);
    this.updateChecks();
    return status;
  }

  private updateChecks(): void {
    const checkAll = (): void => this.running().forEach((child) => this.check(child, 0));
    this.signals.checkChildren = this.running().length > 0 ? checkAll : undefined;
  }
}
