import { type kcond, kcore, type kiochan, kokay } from '@undercroft/kcore';
import { byteKernels, definePlugin, type Ptr } from '@undercroft/platform-x86';
import { programName } from '../entries.js';
import { toFailure } from '../parse.js';
import { Parser } from '../parser.js';
import { kcli } from '../plugin.js';
import { readFile } from '../read-file.js';
import type { Entry, Value } from '../set.js';
import { argumentsOf, type CSet, readSet, type Target } from './c-set.js';

/** kcli as C calls it: results go into the program's variables, and errors are kept for later. */
export interface CFunctions {
  readonly kcli_parse: (set: CSet) => number;
  readonly kcli_usage: (set: CSet, chan: kiochan) => kcond;
  readonly kcli_error: () => string | null;
}

/** How many sets' errors are kept for their usage texts. */
const MAX_ERRORS = 64;

/** A plugin only so that the three functions share one state for each platform. */
export const cFunctions = definePlugin({
  name: 'kcli for C',
  requires: [kcli],
  setup(platform): CFunctions {
    const { memory } = platform;
    const kernels = platform.use(byteKernels);
    const core = platform.use(kcore);
    let lastError: string | null = null;
    /** Why each set's latest parse failed. C passes copies of a set, so it is known by what it holds. */
    const errors = new Map<string, string>();

    // C's arguments need not be UTF-8, so they are parsed with one character for each byte.
    const readBytewise = (text: Ptr): string => toBytewise(memory.view(text, kernels.length(text)));
    const read = (path: string | null): string =>
      toBytewise(readFile(platform, core, path && toText(path))).replace(/^\xef\xbb\xbf/, '');

    /**
     * A value is the tail of an argument, unless it came from a file: then it needs a home that lasts.
     * Each argument is taken out of `unused` as it serves, so that writing to one value changes no other.
     */
    function addressOf(value: string, unused: Map<Ptr, string>): Ptr {
      const tails = [...unused].filter(([, text]) => text.endsWith(value));
      const [arg, text] = tails.find(([, text]) => text === value) ?? tails.at(0) ?? [0, ''];
      if (unused.delete(arg)) return arg + text.length - value.length;
      const copy = platform.allocStatic(value.length + 1);
      memory.writeBytes(copy, toBytes(value));
      return copy;
    }

    return {
      kcli_parse(cSet) {
        const set = readSet(platform, cSet, readBytewise);
        const args = argumentsOf(platform, cSet).slice(1);
        const unused = new Map(args.map((arg) => [arg, readBytewise(arg)]));
        const store = (entry: Entry, value: Value): void => {
          const { val } = entry as Entry & Target;
          if (val === 0 || value === undefined) return;
          memory.setU32(val, typeof value === 'string' ? addressOf(value, unused) : Number(value));
        };
        if (errors.size > 0) errors.delete(JSON.stringify(set));
        try {
          const parser = new Parser(cSet.files ? { ...set, read } : set);
          parser.run();
          parser.opts.forEach((opt, i) => store(opt, parser.optValues[i]));
          parser.params.forEach((param, i) => store(param, parser.paramValues[i]));
          lastError = null;
          return parser.count;
        } catch (error) {
          lastError = toText(toFailure(error).error);
          errors.set(JSON.stringify(set), lastError);
          if (errors.size > MAX_ERRORS) errors.delete([...errors.keys()][0]);
          return 0;
        }
      },
      kcli_usage(cSet, chan) {
        const set = readSet(platform, cSet, (text) => memory.readString(text));
        // Programs answer a failed parse with this call alone, so it is where the user learns the cause.
        const error = errors.get(JSON.stringify(readSet(platform, cSet, readBytewise)));
        const sent = core.kiosendall(chan, error === undefined ? '' : `${programName(set)}: ${error}\n\n`);
        return kokay(sent) ? platform.use(kcli).kcli_usage(set, chan) : sent;
      },
      kcli_error: () => lastError,
    };
  },
});

function toBytewise(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

function toBytes(bytewise: string): Uint8Array {
  return Uint8Array.from(bytewise, (character) => character.charCodeAt(0));
}

function toText(bytewise: string): string {
  return new TextDecoder().decode(toBytes(bytewise));
}
