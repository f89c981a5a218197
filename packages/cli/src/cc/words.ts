import { readFileSync } from 'node:fs';
import { kbad_data, kbad_usage } from '@undercroft/kcore';
import { CommandError } from '../command-error.js';
import { inputError, nativePath } from '../input/files.js';

const DEEPEST_NESTING = 64;
const WORD = /(?:[^\s'"\\]+|\\.|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")+|(\S)/gs;

/** Splits text at white space, as gcc does a response file: quotes group, and a backslash escapes any character. */
export function splitWords(text: string, source: string): string[] {
  return [...text.matchAll(WORD)].map(([word, stray]: (string | undefined)[]) => {
    if (stray !== undefined)
      throw new CommandError(kbad_usage, `${source}: it ends inside a quote or after a backslash`);
    const unquoted = (word as string).replace(
      /\\.|'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"/gs,
      (whole, single?: string, double?: string) => single ?? double ?? whole,
    );
    return unquoted.replace(/\\(.)/gs, '$1');
  });
}

/** `args` with the words of FILE in place of each `@FILE`. */
export function expandResponseFiles(args: readonly string[], within: readonly string[] = []): string[] {
  return args.flatMap((arg) => {
    if (!/^@./s.test(arg)) return arg;
    if (within.includes(arg) || within.length > DEEPEST_NESTING)
      throw new CommandError(kbad_usage, `${arg}: it includes itself`);
    const text = readText(arg);
    return text === undefined ? arg : expandResponseFiles(splitWords(text, arg), [...within, arg]);
  });
}

/** As in gcc, a word that names no file stays as it is: it may be a path such as `@scope/main.c`. */
function readText(arg: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(nativePath(arg.slice(1)));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw inputError(arg, error);
  }
  const start = bytes.toString('latin1', 0, 2);
  const encoding = /^(\xff\xfe|[^\0]\0)/.test(start)
    ? 'utf-16le'
    : /^(\xfe\xff|\0[^\0])/.test(start)
      ? 'utf-16be'
      : 'utf-8';
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text;
  } catch {
    // It is refused below.
  }
  throw new CommandError(kbad_data, `${arg}: not a list of arguments: it is binary, or neither UTF-8 nor UTF-16`);
}
