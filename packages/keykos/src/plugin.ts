import { definePlugin, type Plugin } from '@undercroft/platform-x86';
import { type TraceFunctions, traceFunctions } from './cdebug.js';
import { type ConversionFunctions, conversionFunctions } from './cvt.js';
import { doubleFormat, type DoubleFormatName } from './doubles.js';
import { type LliFunctions, lliFunctions } from './lli.js';
import { type StringConversions, stringConversions } from './sstring/conversions.js';
import { type StringEditing, stringEditing } from './sstring/editing.js';
import { type StringSearching, stringSearching } from './sstring/searching.js';
import { Strings } from './sstring/strings.js';

/** The functions and global variables of `sstring.h`, `lli.h`, `cvt.h` and `cdebug.h`. */
export interface Keykos
  extends ConversionFunctions, LliFunctions, StringConversions, StringEditing, StringSearching, TraceFunctions {}

/** Options of the `keykos` plugin. */
export interface KeykosOptions {
  /** How doubles are stored as bytes: big-endian `ieee754` (the default), or `system370` hexadecimal floating point. */
  readonly doubles?: DoubleFormatName;
}

/** The KeyKOS C library, by Key Logic. */
export const keykos: Plugin<Keykos, KeykosOptions> = /* @__PURE__ */ definePlugin({
  name: 'keykos',
  optionNames: ['doubles'],
  setup(platform, options?: KeykosOptions): Keykos {
    const strings = new Strings(platform);
    const cvt = conversionFunctions(platform.memory, doubleFormat(options?.doubles ?? 'ieee754'));
    const functions = {
      ...cvt,
      ...lliFunctions(platform.memory),
      ...stringConversions(platform, strings, cvt),
      ...stringEditing(platform, strings),
      ...stringSearching(platform, strings),
    };
    // Spreading would turn the accessors of C's global variables into copies.
    const tracing = Object.getOwnPropertyDescriptors(traceFunctions(platform, strings));
    return Object.defineProperties(functions, tracing) as Keykos;
  },
});
