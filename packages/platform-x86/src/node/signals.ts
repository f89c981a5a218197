import { isMainThread, workerData } from 'node:worker_threads';
import type { HostSignals, SignalWatch } from '../host/services.js';
import * as C from '../linux/posix-constants.js';
import type { Libc, LibcLoader } from './libc.js';

/** The rest belong to Node and V8 (faults, children, profiling, pipes), or cannot be caught. */
const WATCHABLE = [
  C.SIGHUP,
  C.SIGINT,
  C.SIGQUIT,
  C.SIGUSR1,
  C.SIGUSR2,
  C.SIGALRM,
  C.SIGTERM,
  C.SIGCONT,
  C.SIGTSTP,
  C.SIGURG,
  C.SIGWINCH,
];

const SIGACTION = { size: 152, flags: 136 };
const SIG_IGN = 1n;
const IDLE_INTERVAL_MS = 50;

/** One real signal, and the platforms that are waiting for it. */
interface Trap {
  readonly earlierAction: Buffer;
  readonly watchers: Set<{ arrived: boolean }>;
}

/** A signal's action belongs to the whole process, so its record does too, even across copies of this package. */
function traps(): Map<number, Trap> {
  const shared = globalThis as Record<symbol, Map<number, Trap> | undefined>;
  return (shared[Symbol.for('undercroft.signal-traps')] ??= new Map<number, Trap>());
}

/**
 * JavaScript cannot run in a signal handler, and Node's own handlers report only to an idle event loop.
 * So the C library's `sigignore` is installed as the handler. When the signal comes, that changes the signal's action
 * to `SIG_IGN`, which tells us later that it came; we then install `sigignore` again. Repeats merge meanwhile.
 */
function watchSignal(libc: Libc, signal: number): SignalWatch {
  const marker = libc.addressOf('sigignore');
  const armed = Buffer.alloc(SIGACTION.size);
  armed.writeBigUInt64LE(marker);
  armed.writeInt32LE(C.SA_RESTART, SIGACTION.flags);
  const current = Buffer.alloc(SIGACTION.size);
  const currentHandler = (): bigint => {
    libc.sigaction(signal, null, current);
    return current.readBigUInt64LE();
  };

  const trap: Trap = traps().get(signal) ?? { earlierAction: Buffer.alloc(SIGACTION.size), watchers: new Set() };
  if (trap.watchers.size === 0) libc.checked(libc.sigaction(signal, armed, trap.earlierAction));
  traps().set(signal, trap);

  function collect(): void {
    if (currentHandler() !== SIG_IGN) return;
    libc.sigaction(signal, armed, null);
    for (const watcher of trap.watchers) watcher.arrived = true;
  }

  collect();
  const self = { arrived: false };
  trap.watchers.add(self);
  return {
    take() {
      collect();
      const { arrived } = self;
      self.arrived = false;
      return arrived;
    },
    stop() {
      if (!trap.watchers.delete(self) || trap.watchers.size > 0) return;
      // If someone else has installed a handler since, it stays.
      if ([marker, SIG_IGN].includes(currentHandler())) libc.sigaction(signal, trap.earlierAction, null);
    },
  };
}

/** Runs `work` while the real process ignores some signals: a child can get that action only by inheriting it. */
export function whileIgnoring<Result>(libc: Libc, signals: bigint, work: () => Result): Result {
  const ignore = Buffer.alloc(SIGACTION.size);
  ignore.writeBigUInt64LE(SIG_IGN);
  const earlier = [...WATCHABLE, C.SIGPIPE, C.SIGTTIN, C.SIGTTOU, C.SIGXFSZ]
    .filter((signal) => (signals >> BigInt(signal - 1)) & 1n)
    .map((signal) => ({ signal, action: Buffer.alloc(SIGACTION.size) }));
  for (const { signal, action } of earlier) libc.sigaction(signal, ignore, action);
  try {
    return work();
  } finally {
    for (const { signal, action } of earlier) libc.sigaction(signal, action, null);
  }
}

/** Why real signals cannot be caught here, if they cannot. */
export function signalProblem(loader: LibcLoader): string | undefined {
  // Two threads would take each other's signals, so a worker must be told that it is the one.
  if (isMainThread || (workerData as { catchesSignals?: unknown } | null)?.catchesSignals === true)
    return loader.problem();
  return 'only the main thread can catch signals from other processes, or a worker with catchesSignals in its workerData';
}

/** Signals from other processes. */
export function nativeSignals(loader: LibcLoader): HostSignals {
  return {
    watch: (signal) =>
      WATCHABLE.includes(signal) && !signalProblem(loader) ? watchSignal(loader.get(), signal) : undefined,
    whenIdle(check) {
      const timer = setInterval(check, IDLE_INTERVAL_MS).unref();
      return () => clearInterval(timer);
    },
  };
}
