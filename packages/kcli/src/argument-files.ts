import { kcli_cond_bad_file } from '@undercroft/kcore';
import { asBytes, type Bytes, callSync, MemoryFault, ProcessExit } from '@undercroft/platform-x86';
import { decodeFile } from './read-file.js';
import { quote, Refusal } from './refusal.js';

/** Reads the file that an `@file`, `-@file` or `--@file` argument names, and splits it as that form says. */
export function readArgumentFile(arg: string, read: (path: string | null) => string | Bytes): string[] {
  const at = arg.indexOf('@');
  const text = readText(arg, arg.slice(at + 1) || null, read).replace(/^\uFEFF/, '');
  if (text.includes('\0')) throw new Refusal(kcli_cond_bad_file, `${quote(arg)} holds a NUL, so it is not UTF-8 text`);
  if (at === 0) return splitWords(text, arg);
  // In a `-@file` a line of spaces may be an option's value, which only the parser can tell.
  return text.split(/[\r\n]/).filter((line) => (at === 1 ? line !== '' : !isBlank(line)));
}

/** Whether a line looks empty. */
export function isBlank(line: string): boolean {
  return /^[ \t]*$/.test(line);
}

function readText(arg: string, path: string | null, read: (path: string | null) => string | Bytes): string {
  function orRefuse<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      // The end of the program is no fault of the file's.
      if (error instanceof ProcessExit || error instanceof MemoryFault) throw error;
      const reason = error instanceof Error ? error.message : String(error);
      throw new Refusal(kcli_cond_bad_file, `cannot read ${quote(arg)}: ${reason}`);
    }
  }
  const contents = callSync(() => orRefuse(() => read(path)), 'read');
  if (typeof contents === 'string') return contents;
  const bytes = asBytes(contents, 'the result of read');
  return orRefuse(() => decodeFile(bytes));
}

/** White space separates, and single or double quotes group. */
function splitWords(text: string, arg: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  for (const [piece] of text.matchAll(/[ \t\r\n]+|"[^"]*"|'[^']*'|[^ \t\r\n"']+|["']/g)) {
    if (piece === '"' || piece === "'") throw new Refusal(kcli_cond_bad_file, `${quote(arg)} has an unclosed ${piece}`);
    if (/^[ \t\r\n]/.test(piece)) {
      if (word !== undefined) words.push(word);
      word = undefined;
    } else {
      word = (word ?? '') + (/^["']/.test(piece) ? piece.slice(1, -1) : piece);
    }
  }
  if (word !== undefined) words.push(word);
  return words;
}
