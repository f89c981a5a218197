import { type Ptr, STDOUT_FILENO, struct } from '@undercroft/platform-x86';
import { CSC_ERROR } from '../constants.js';
import type { Context } from '../support/context.js';
import { writeTo } from '../support/output.js';

/** Facts about the library. Each string is constant, and not to be freed. */
export interface ConfigFunctions {
  /** The text for a status; NULL if it is none of libcsc's. */
  CSCstatStr(status: number): Ptr;
  /** The compiler options that a client needs: none, so an empty string. */
  CSCcflags(): Ptr;
  /** The linker options that a client needs: none, so an empty string. */
  CSCldflags(): Ptr;
  /** The libraries that a client must name: none, so an empty string. */
  CSClibs(): Ptr;
  /** "libcsc " and the version of the manual that is implemented. */
  CSCversion(): Ptr;
  /** Who designed libcsc. */
  CSCcredits(): Ptr;
  /** Checks that the scalar types have the sizes that libcsc assumes, and prints "test: ok". Returns a status. */
  CSCchkup(): number;
}

/** From `CSC_ERROR` upward. */
const STATUS_TEXTS = [
  'general error',
  'all ok',
  'bad argument',
  'internal corruption',
  "can't allocate memory",
  "can't find item",
  'no service available',
  'no protocol available',
  'no socket available',
  "can't bind something",
  'listen() failed',
  'duplicate key',
];

const ASSUMED_SIZES = [
  ['i8', 1],
  ['i16', 2],
  ['i32', 4],
  ['f32', 4],
  ['ptr', 4],
] as const;

export function configFunctions(context: Context): ConfigFunctions {
  const statusTexts = STATUS_TEXTS.map((text) => context.constant(text));
  return {
    CSCstatStr: (status) => statusTexts[(status | 0) - CSC_ERROR]?.() ?? 0,
    CSCcflags: context.constant(''),
    CSCldflags: context.constant(''),
    CSClibs: context.constant(''),
    CSCversion: context.constant('libcsc 0.8X.X (Undercroft)'),
    CSCcredits: context.constant('libcsc was designed by Douglas R. Jerome.'),
    CSCchkup() {
      const fits = ASSUMED_SIZES.every(([type, size]) => struct('wasm32', { only: type }).size === size);
      return writeTo(context, STDOUT_FILENO, (output) => output.text(`test: ${fits ? 'ok' : 'failed'}\n`));
    },
  };
}
