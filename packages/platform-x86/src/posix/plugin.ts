import { definePlugin, SystemError } from '../core.js';
import type { ServiceName, User } from '../core.js';
import { parseAddress } from './addresses.js';
import { defineLockCalls } from './lock-calls.js';
import { defineSignalCalls } from './signal-calls.js';
import { isSignal, type SignalAction, Signals } from './signals.js';
import { defineSocketCalls } from './socket-calls.js';
import { Waiter } from './waiting.js';

/** What `posix` offers beside its system calls. A look-up gives `undefined` also where its service is unavailable. */
export interface Posix {
  /** The IPv4 address of a host name or a dotted address, as a number: 127.0.0.1 is 0x7f000001. */
  lookupHost(name: string): number | undefined;
  /** The port of a service name, such as `http`. */
  lookupService(name: string, protocol: 'tcp' | 'udp'): number | undefined;
  /** The password entry of a user's name or number; by default, of the user who runs the program. */
  lookupUser(who?: string | number): User | undefined;
  /** Returns a signal's action, and replaces it if one is given. `undefined` means that it is no signal, or is fixed. */
  sigaction(signal: number, action?: SignalAction): SignalAction | undefined;
  /** Sends the program a signal. Its handler runs before this returns; a fatal one throws `ProcessExit`. */
  raise(signal: number): void;
  /** Runs the handlers of signals that have arrived: for a long computation that makes no system call. */
  deliverSignals(): void;
  /** Whether all the handlers that last ran had `restart`: for resuming a sleep, which the kernel never does. */
  mayRestart(): boolean;
  /** Why a service cannot be used on this host, in words for a person; `undefined` if it can. */
  whyUnavailable(service: ServiceName): string | undefined;
}

const DESCRIPTIONS: Readonly<Record<ServiceName, string>> = {
  network: 'sockets',
  locks: 'file locks',
  users: 'password database',
  signals: 'signals from other processes',
};

function lookUp<Result>(name: unknown, find: () => Result | undefined): Result | undefined {
  // C would take the part before a NUL for the whole name.
  if (name === '' || String(name).includes('\0')) return undefined;
  try {
    return find();
  } catch (error) {
    if (error instanceof SystemError) return undefined;
    throw error;
  }
}

/** Sockets, file locks, signals and name look-ups, over the host's services. */
export const posix = /* @__PURE__ */ definePlugin({
  name: 'posix',
  setup(platform): Posix {
    const { host } = platform;
    const { services = {} } = host;
    const signals = new Signals(platform);
    const waiter = new Waiter(host, signals);
    defineSignalCalls(platform, signals, waiter);
    defineSocketCalls(platform, waiter);
    defineLockCalls(platform, waiter);
    platform.onDispose(() => signals.dispose());

    return {
      lookupHost: (name) => parseAddress(name) ?? lookUp(name, () => services.network?.lookupHost(name)),
      lookupService: (name, protocol) => lookUp(name, () => services.network?.lookupService(name, protocol)),
      lookupUser: (who = host.uid) => lookUp(who, () => services.users?.(who)),
      sigaction(signal, action) {
        if (!isSignal(signal)) return undefined;
        const previous = signals.action(signal);
        return !action || signals.setAction(signal, action) ? previous : undefined;
      },
      raise(signal) {
        if (!isSignal(signal)) throw new RangeError(`a signal must be an integer from 1 to 64, not ${signal}`);
        signals.raise(signal);
      },
      deliverSignals: () => void signals.deliver(),
      mayRestart: () => signals.latest === 'restart',
      whyUnavailable: (service) =>
        services[service] ? services.whyUnavailable?.(service) : `this host has no ${DESCRIPTIONS[service]}`,
    };
  },
});
