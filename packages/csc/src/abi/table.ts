import { type Adapter, defineAbi } from '@undercroft/platform-x86/abi';
import { type Csc, csc } from '../plugin.js';
import type { CSCgenFnType } from '../types.js';
import { ASSERTIONS, INSTALL_SIGNAL, MACROS } from './macros.js';
import { PROTOTYPES } from './prototypes.js';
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

/** libcsc's C face. */
export const abi = defineAbi({
  plugin: csc,
  headers: {
    'libcsc.h': [...INCLUDES, ...TYPES, ...PROTOTYPES, INSTALL_SIGNAL, ...MACROS],
    'libcsc_debug.h': ASSERTIONS,
  },
  adapters: {
    ...Object.fromEntries(SOCKET_MAKERS.map((name) => [name, withCErrno(name)])),
    CSClastError: (context) => () => context.api.lastError,
  },
});
