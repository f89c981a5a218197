import { EAGAIN, EINVAL, ENOSYS, EPERM, failCall, joinTime, type Platform, type Ptr, timespec64 } from '../core.js';
import * as C from '../linux/index.js';
import type { Children } from './children.js';
import { controllable, isSignal } from './signal-sets.js';
import type { Action, Arrival, Signals } from './signals.js';
import type { TimerSetting } from './timer.js';
import { fromTimeval, isNormal, SECOND, toTimeval } from './times.js';
import type { Waiter } from './waiting.js';

/** Calls a handler that `rt_sigaction` was given. `info` points at a `siginfo`. */
export type HandlerCaller = (handler: number, signal: number, info: Ptr) => void;

const SET_SIZE = 8;

/** The words that `rt_sigaction` has for what is no function in memory. The third is ours: a JavaScript handler. */
const [SIG_DFL, SIG_IGN, SIG_JAVASCRIPT] = [0, 1, 2];

/** There is no second stack and no news of a child that stops, so `SA_ONSTACK` and `SA_NOCLDSTOP` hold by themselves. */
const ACTION_FLAGS =
  C.SA_NOCLDSTOP |
  C.SA_NOCLDWAIT |
  C.SA_SIGINFO |
  C.SA_ONSTACK |
  C.SA_RESTART |
  C.SA_INTERRUPT |
  C.SA_NODEFER |
  C.SA_RESETHAND;

/** Reads a set of signals that a call was given, with its size. */
export function loadSignalSet({ syscalls, memory }: Platform, ptr: Ptr, size: number): bigint {
  return size === SET_SIZE ? memory.getU64(syscalls.caller.checked(ptr, size)) : failCall(EINVAL);
}

function asSiginfo({ signal, code, pid = 0, uid = 0, value = 0 }: Arrival): Record<string, number> {
  return { si_signo: signal, si_code: code, si_pid: pid, si_uid: uid, si_value: value };
}

/** `rt_sigaction`. Returns a function that says how a handler in memory is called; until then, none is accepted. */
export function defineActionCall(platform: Platform, signals: Signals): (call: HandlerCaller) => void {
  const { caller } = platform.syscalls;
  let callHandler: HandlerCaller | undefined;
  /** By signal, so that compiled code can put back a JavaScript handler that it has replaced. */
  const displaced = new Map<number, Action['handler']>();

  function load(signal: number, ptr: Ptr): Action {
    const { handler: pointer, flags, mask } = caller.load(C.rt_sigaction, ptr);
    if (flags & ~ACTION_FLAGS) failCall(EINVAL);
    const common = { flags, mask: controllable(mask) };
    if (pointer === SIG_DFL || pointer === SIG_IGN) return { ...common, handler: pointer ? 'ignore' : 'default' };
    if (pointer === SIG_JAVASCRIPT) return { ...common, handler: displaced.get(signal) ?? failCall(EINVAL) };
    const call = callHandler ?? failCall(ENOSYS);
    const run = (arrival: Arrival): void =>
      platform.scratch((scratch) => {
        call(pointer, arrival.signal, flags & C.SA_SIGINFO ? scratch.struct(C.siginfo, asSiginfo(arrival)) : 0);
      });
    return { ...common, handler: (signal) => run({ signal, code: C.SI_USER }), compiled: { pointer, run } };
  }

  function wordFor(signal: number, { handler, compiled }: Action): number {
    if (typeof handler !== 'function') return handler === 'ignore' ? SIG_IGN : SIG_DFL;
    if (!compiled) displaced.set(signal, handler);
    return compiled?.pointer ?? SIG_JAVASCRIPT;
  }

  platform.syscalls.offer(C.SYS_rt_sigaction, 'rt_sigaction int ptr ptr uint', (signal, ptr, earlierPtr, setSize) => {
    if (!isSignal(signal) || setSize !== SET_SIZE) failCall(EINVAL);
    if (earlierPtr !== 0) caller.checked(earlierPtr, C.rt_sigaction.size);
    signals.deliver();
    const earlier = signals.action(signal);
    if (ptr !== 0 && !signals.setAction(signal, load(signal, ptr))) failCall(EINVAL);
    if (earlierPtr === 0) return;
    const { flags, mask } = earlier;
    caller.store(C.rt_sigaction, earlierPtr, { handler: wordFor(signal, earlier), flags, mask });
  });
  return (call) => void (callHandler = call);
}

/** The calls that send, block and wait for signals. */
export function defineSignalCalls(platform: Platform, signals: Signals, waiter: Waiter, children: Children): void {
  const { syscalls, process, host, memory } = platform;
  const { caller } = syscalls;
  const pause = (): void => void waiter.poll([], undefined, false);

  function sendToSelf(isSelf: boolean, signal: number, code: number, value?: number): void {
    if (signal !== 0 && !isSignal(signal)) failCall(EINVAL);
    if (!isSelf) failCall(EPERM);
    if (signal !== 0) signals.raise(signal, code, value);
  }

  function changedMask(how: number, set: bigint): bigint {
    if (how === C.SIG_BLOCK) return signals.blocked | set;
    if (how === C.SIG_UNBLOCK) return signals.blocked & ~set;
    return how === C.SIG_SETMASK ? set : failCall(EINVAL);
  }

  function takeSignal(setPtr: Ptr, info: Ptr, time: Ptr, setSize: number): number {
    const set = controllable(loadSignalSet(platform, setPtr, setSize));
    const timeout = time === 0 ? undefined : joinTime(caller.load(timespec64, time));
    if (timeout !== undefined && timeout < 0n) failCall(EINVAL);
    if (info !== 0) caller.checked(info, C.siginfo.size);
    const arrival = signals.whileBlocking(signals.blocked | set, () =>
      waiter.keepTrying(timeout, false, () => {
        const mayCome = timeout !== undefined || signals.isExpecting;
        return signals.accept(set) ?? failCall(mayCome ? EAGAIN : C.EDEADLK);
      }),
    );
    if (info !== 0) caller.store(C.siginfo, info, asSiginfo(arrival));
    return arrival.signal;
  }

  syscalls.define(C.SYS_kill, 'kill int int', (pid, signal) => {
    // The program leads a group of its own.
    if (!children.kill(pid, signal)) sendToSelf(pid === 0 || Math.abs(pid | 0) === host.pid, signal, C.SI_USER);
  });
  syscalls.offer(C.SYS_tkill, 'tkill int int', (thread, signal) => sendToSelf(thread === host.pid, signal, C.SI_TKILL));
  syscalls.offer(C.SYS_rt_sigqueueinfo, 'rt_sigqueueinfo int int ptr', (pid, signal, info) => {
    const { si_code, si_value } = caller.load(C.siginfo, info);
    sendToSelf(pid === host.pid, signal, si_code, si_value);
  });
  syscalls.offer(C.SYS_rt_sigprocmask, 'rt_sigprocmask int ptr ptr uint', (how, set, earlierPtr, setSize) => {
    if (setSize !== SET_SIZE) failCall(EINVAL);
    if (earlierPtr !== 0) caller.checked(earlierPtr, SET_SIZE);
    // What has already arrived is not held back by the new mask.
    signals.deliver();
    const earlier = signals.blocked;
    if (set !== 0) signals.block(changedMask(how, loadSignalSet(platform, set, setSize)));
    if (earlierPtr !== 0) memory.setU64(earlierPtr, earlier);
  });
  syscalls.offer(C.SYS_rt_sigpending, 'rt_sigpending ptr uint', (ptr, setSize) =>
    memory.setU64(caller.checked(ptr, setSize === SET_SIZE ? SET_SIZE : failCall(EINVAL)), signals.held()),
  );
  syscalls.define(C.SYS_pause, 'pause', pause);
  syscalls.offer(C.SYS_rt_sigsuspend, 'rt_sigsuspend ptr uint', (set, setSize) =>
    signals.whileBlocking(loadSignalSet(platform, set, setSize), pause),
  );
  syscalls.offer(C.SYS_rt_sigtimedwait_time64, 'rt_sigtimedwait_time64 ptr ptr ptr uint', takeSignal);

  process.extend((before) => ({
    brokenPipe(open) {
      if (signals.isWanted(C.SIGPIPE)) signals.raise(C.SIGPIPE);
      else before.brokenPipe(open);
    },
    exiting() {
      signals.stop();
      before.exiting();
    },
  }));
}

/** `alarm`, `setitimer` and `getitimer`. */
export function defineTimerCalls({ syscalls }: Platform, signals: Signals): void {
  const { caller } = syscalls;
  const store = (ptr: Ptr, { left, interval }: TimerSetting): void =>
    caller.store(C.itimerval, ptr, { it_value: toTimeval(left), it_interval: toTimeval(interval) });

  function load(ptr: Ptr): TimerSetting {
    if (ptr === 0) return { left: 0n, interval: 0n };
    const { it_value, it_interval } = caller.load(C.itimerval, ptr);
    if ([it_value, it_interval].some((time) => time.tv_sec < 0 || !isNormal(time))) failCall(EINVAL);
    return { left: fromTimeval(it_value), interval: fromTimeval(it_interval) };
  }

  syscalls.define(C.SYS_alarm, 'alarm uint', (seconds) => {
    const { left } = signals.setTimer(signals.timers[C.ITIMER_REAL], { left: BigInt(seconds) * SECOND, interval: 0n });
    return left === 0n ? 0 : Math.max(1, Math.round(Number(left) / 1e9));
  });
  syscalls.offer(C.SYS_setitimer, 'setitimer int ptr ptr', (which, ptr, earlierPtr) => {
    if (earlierPtr !== 0) caller.checked(earlierPtr, C.itimerval.size);
    const earlier = signals.setTimer(signals.timers[which] ?? failCall(EINVAL), load(ptr));
    if (earlierPtr !== 0) store(earlierPtr, earlier);
  });
  syscalls.offer(C.SYS_getitimer, 'getitimer int ptr', (which, ptr) => {
    signals.deliver();
    store(ptr, (signals.timers[which] ?? failCall(EINVAL)).setting());
  });
}
