import { defineAbi } from '@undercroft/platform-x86/abi';
import { csc } from '../plugin.js';
import { ASSERTIONS, INSTALL_SIGNAL, MACROS } from './macros.js';
import { PROTOTYPES } from './prototypes.js';
import { TYPES } from './types.js';

const INCLUDES = ['signal.h', 'stdio.h', 'stdlib.h', 'string.h', 'sys/types.h'].map((name) => `#include <${name}>`);

/** libcsc's C face. */
export const abi = defineAbi({
  plugin: csc,
  headers: {
    'libcsc.h': [...INCLUDES, ...TYPES, ...PROTOTYPES, INSTALL_SIGNAL, ...MACROS],
    'libcsc_debug.h': ASSERTIONS,
  },
  adapters: {
    CSClastError:
      ({ api }) =>
      () =>
        api.lastError,
  },
});
