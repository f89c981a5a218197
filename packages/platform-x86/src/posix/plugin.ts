import { asCallback, asFlag, asNumber, asText, definePlugin, SystemError, wrongType } from '../core.js';
import type { ServiceName, User } from '../core.js';
import { SA_RESTART } from '../linux/index.js';
import { parseAddress } from './addresses.js';
import { defineChildCalls } from './child-calls.js';
import { Children } from './children.js';
import { defineLockCalls } from './lock-calls.js';
import { defineMessageCalls } from './message-calls.js';
import { definePollCalls } from './poll-calls.js';
import { Relays } from './relays.js';
import { defineActionCall, defineSignalCalls, defineTimerCalls, type HandlerCaller } from './signal-calls.js';
import { isSignal } from './signal-sets.js';
import { type Action, type SignalAction, Signals } from './signals.js';
import { defineSocketCalls } from './socket-calls.js';
import { defineSocketOptions } from './socket-options.js';
import { Sockets } from './sockets.js';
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
  /** For a runtime of compiled code: says how to call the handlers that `rt_sigaction` is given. */
  callHandlersWith(call: HandlerCaller): void;
  /** Whether all the handlers that last ran had `restart`. A sleep never goes on by itself, so its caller may ask. */
  mayRestart(): boolean;
  /** Why a service cannot be used on this host, in words for a person; `undefined` if it can. */
  whyUnavailable(service: ServiceName): string | undefined;
}

const DESCRIPTIONS: Readonly<Record<ServiceName, string>> = {
  network: 'sockets',
  locks: 'file locks',
  users: 'password database',
  signals: 'signals from other processes',
  children: 'child processes',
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

function asAction(action: SignalAction): Action {
  if (typeof action !== 'object') throw wrongType('action', 'an object with a handler', action);
  const { handler, restart } = action;
  if (typeof handler !== 'function' && handler !== 'default' && handler !== 'ignore') {
    throw wrongType("the action's handler", "a function, 'default' or 'ignore'", handler);
  }
  return { handler, flags: asFlag(restart, 'restart') ? SA_RESTART : 0, mask: 0n };
}

/** Waiting, sockets, file locks, signals, child processes and name look-ups, over the host's services. */
export const posix = /* @__PURE__ */ definePlugin({
  name: 'posix',
  optionNames: [],
  setup(platform): Posix {
    const { host } = platform;
    const { services = {} } = host;
    const signals = new Signals(platform);
    const relays = new Relays(platform.process);
    const children = new Children(platform, signals);
    const waiter = new Waiter(host, signals, relays);
    const setHandlerCaller = defineActionCall(platform, signals);
    defineSignalCalls(platform, signals, waiter, children);
    defineTimerCalls(platform, signals);
    definePollCalls(platform, signals, waiter);
    defineLockCalls(platform, waiter);
    defineChildCalls(platform, { signals, waiter, relays, children });
    const sockets = new Sockets(platform, waiter);
    defineSocketCalls(platform, sockets);
    defineMessageCalls(platform, sockets);
    defineSocketOptions(platform, sockets);
    platform.onDispose(() => {
      signals.stop();
      children.abandon();
      relays.stop();
    });

    return {
      lookupHost: (name) =>
        parseAddress(asText(name, 'name')) ?? lookUp(name, () => services.network?.lookupHost(name)),
      lookupService(name, protocol) {
        if (protocol !== 'tcp' && protocol !== 'udp') throw wrongType('protocol', "'tcp' or 'udp'", protocol);
        return lookUp(asText(name, 'name'), () => services.network?.lookupService(name, protocol));
      },
      lookupUser(who = host.uid) {
        if (typeof who !== 'string' && !Number.isFinite(who)) throw wrongType('who', 'a name or a number', who);
        return lookUp(who, () => services.users?.(who));
      },
      sigaction(given, action) {
        const [signal, wanted] = [
          asNumber(given, 'signal'),
          action === undefined || action === null ? undefined : asAction(action),
        ];
        if (!isSignal(signal)) return undefined;
        const { handler, flags } = signals.action(signal);
        const earlier = { handler, restart: (flags & SA_RESTART) !== 0 };
        return !wanted || signals.setAction(signal, wanted) ? earlier : undefined;
      },
      raise(given) {
        const signal = asNumber(given, 'signal');
        if (!isSignal(signal)) throw new RangeError(`a signal must be an integer from 1 to 64, not ${signal}`);
        signals.raise(signal);
      },
      deliverSignals: () => void signals.deliver(),
      callHandlersWith: (call) => setHandlerCaller(asCallback(call, 'call')),
      mayRestart: () => signals.latest === 'restart',
      whyUnavailable(service) {
        if (!Object.hasOwn(DESCRIPTIONS, asText(service, 'service'))) {
          throw wrongType('service', `one of ${Object.keys(DESCRIPTIONS).join(', ')}`, service);
        }
        return services[service] ? services.whyUnavailable?.(service) : `this host has no ${DESCRIPTIONS[service]}`;
      },
    };
  },
});
