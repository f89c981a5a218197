import { isMainThread } from 'node:worker_threads';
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
const SA_RESTART = 0x10000000;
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
 * So the native handler is the C library's `sigignore`: it takes the signal's number, is safe to call there, and leaves
 * a mark that can be read later, the action `SIG_IGN`. Repeats merge until then, as pending signals do in a kernel.
 */
function watchSignal(libc: Libc, signal: number): SignalWatch {
  const marker = libc.addressOf('sigignore');
  const armed = Buffer.alloc(SIGACTION.size);
  armed.writeBigUInt64LE(marker);
  armed.writeInt32LE(SA_RESTART, SIGACTION.flags);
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

/** Why real signals cannot be caught here, if they cannot. */
export function signalProblem(loader: LibcLoader): string | undefined {
  return isMainThread ? loader.problem() : 'only the main thread can catch signals from other processes';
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
