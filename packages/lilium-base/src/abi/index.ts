import { type Adapter, constants, type Declaration, defineAbi } from '@undercroft/platform-x86/abi';
import * as lilium from '../index.js';
import { FUNCTIONS } from './functions.js';
import { programCode } from './program-code.js';
import { runThread } from './run-thread.js';
import { TYPES } from './types.js';

const exported: [string, unknown][] = Object.entries(lilium);

function isUuid(value: unknown): value is lilium.Uuid {
  return typeof (value as Partial<lilium.Uuid>).major === 'bigint';
}

function defineUuid(name: string, { minor, major }: lilium.Uuid): Declaration {
  return `#define ${name} ((Uuid){ 0x${minor.toString(16)}ULL, 0x${major.toString(16)}ULL })`;
}

const NUMBERS = exported.filter(([, value]) => typeof value === 'number' || typeof value === 'bigint');

/** For a function that may be given a C function's address as a plain word. */
function findingCode(call: (api: lilium.Lilium, ...args: never[]) => unknown): Adapter<lilium.Lilium> {
  return (context) => {
    context.api.setCodeResolver(programCode(context));
    return (...args) => call(context.api, ...args);
  };
}

/** The C face: `lilium/base.h`. */
export const abi = defineAbi({
  plugin: lilium.lilium,
  headers: {
    'lilium/base.h': [
      '#include <stdint.h>',
      constants(Object.fromEntries(NUMBERS) as Record<string, number | bigint>),
      constants(Object.fromEntries(Object.entries(lilium.SYSTEM_FUNCTIONS).map(([name, n]) => [`SYS_${name}`, n]))),
      ...TYPES,
      // `NIL` is too common a name for a header to take.
      ...exported.flatMap(([name, value]) =>
        isUuid(value) ? [defineUuid(name === 'NIL' ? 'UUID_NIL' : name, value)] : [],
      ),
      '#define UUID_EQUALS(a, b) ((a).minor == (b).minor && (a).major == (b).major)',
      '#define KSTR(literal) ((KStr){ "" literal, sizeof(literal) - 1 })',
      ...FUNCTIONS,
    ],
  },
  adapters: {
    LiliumSyscall: findingCode((api, number: number, ...words: number[]) => api.syscall(number, ...words)),
    DispatchSystemCalls: findingCode((api, batch: lilium.KSliceMut) => api.DispatchSystemCalls(batch)),
    ExceptResumeAt: findingCode((api, context: number, ip: number) => api.ExceptResumeAt(context, ip)),
    LiliumRunThread: runThread,
    LiliumOpenThread:
      ({ api }) =>
      () =>
        api.openThread(),
    LiliumOpenProcess:
      ({ api }) =>
      () =>
        api.openProcess(),
    LiliumErrorName:
      ({ api }) =>
      (result: number) =>
        api.describeError(result)?.name,
    LiliumErrorMessage:
      ({ api }) =>
      (result: number) =>
        api.describeError(result)?.message,
  },
});
