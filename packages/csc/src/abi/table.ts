import { type Adapter, defineAbi } from '@undercroft/platform-x86/abi';
import { type Csc, csc } from '../plugin.js';
import { prototypes } from '../prototypes.js';
import { monitorInC } from '../support/callbacks.js';
import type { CSCgenFnType, CSCmonFnType } from '../types.js';
import { ASSERTIONS, FOR_OLD_CLIENTS, INSTALL_SIGNAL, MACROS } from './macros.js';
import { TYPES } from './types.js';

const INCLUDES = ['signal.h', 'stdio.h', 'stdlib.h', 'string.h', 'sys/types.h'].map((name) => `#include <${name}>`);

/** The functions whose last argument is an error callback. */
const SOCKET_MAKERS = [
  'CSCsockConnectTCP',
  'CSCsockConnectUDP',
  'CSCsockPassiveTCP',
  'CSCsockPassiveUDP',
  'CSCsockAccept',
] as const;

/** Gives the callback the errno that C knows, which is not Linux's. */
function withCErrno(name: (typeof SOCKET_MAKERS)[number]): Adapter<Csc> {
  return (context) =>
    (...args: unknown[]) => {
      const callback = args.pop() as CSCgenFnType | null;
      const translating: CSCgenFnType | null =
        callback && ((status, errno, text) => callback(status, errno > 0 ? context.toCErrno(errno) : errno, text));
      return (context.api[name] as (...args: unknown[]) => number)(...args, translating);
    };
}

/** The functions whose last arguments are a monitor, its data, and the choice of profiling. */
const MONITORED = [
  'CSCbinTreeNew',
  'CSChashNew',
  'CSChashRead',
  'CSClistNew',
  'CSCmemInit',
  'CSCnotificationBoardNew',
  'CSCsymtabNew',
] as const;

/** Marks the monitor as C's, so that it is not called once the program has crashed. */
function withCMonitor(name: (typeof MONITORED)[number]): Adapter<Csc> {
  return (context) =>
    (...args: unknown[]) => {
      const monitor = args.at(-3) as CSCmonFnType | null;
      return (context.api[name] as (...args: unknown[]) => number)(...args.with(-3, monitor && monitorInC(monitor)));
    };
}

/** libcsc's C face. */
export const abi = defineAbi({
  plugin: csc,
  headers: {
    'libcsc.h': [...INCLUDES, ...TYPES, ...prototypes(), INSTALL_SIGNAL, ...FOR_OLD_CLIENTS, ...MACROS],
    'libcsc_debug.h': ASSERTIONS,
  },
  adapters: {
    ...Object.fromEntries(SOCKET_MAKERS.map((name) => [name, withCErrno(name)])),
    ...Object.fromEntries(MONITORED.map((name) => [name, withCMonitor(name)])),
    CSClastError: (context) => () => context.api.lastError,
  },
});
