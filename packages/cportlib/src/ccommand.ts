import {
  asPtr,
  asStr,
  byteKernels,
  EOF,
  MemoryFault,
  type Platform,
  type Ptr,
  type Stdio,
  type Str,
} from '@undercroft/platform-x86';
import { isSpace } from './characters.js';

const NEWLINE = 0x0a;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;

/** `ccommand` and its prompt. */
export interface CommandPrompt {
  /** The prompt of `ccommand`. While it is NULL, the prompt is `Argv: `. */
  pszProgramPrompt_g: Str;
  /**
   * Prompts on standard error, splits a line of standard input into words, and returns their number plus one.
   * `*argvp` gets a NULL-ended array: a copy of its old first string, then the words. Each string and the array
   * are heap blocks. With no room it returns 0, and keeps the line for the next call.
   */
  ccommand(argvp: Ptr): number;
}

export function commandPrompt(platform: Platform, io: Stdio): CommandPrompt {
  const { memory, heap } = platform;
  const kernels = platform.use(byteKernels);
  let prompt: Str = 0;
  let undelivered: number[][] | undefined;

  function ask(): number[] {
    io.fputs(prompt === 0 ? 'Argv: ' : prompt, io.stderr);
    const line: number[] = [];
    for (let byte; line.at(-1) !== NEWLINE && (byte = io.fgetc(io.stdin)) !== EOF;) line.push(byte);
    return line;
  }

  /** The manual's own example passes an unset `argv`, so one that cannot be read gives an empty name. */
  function programName(argv: Ptr): Iterable<number> {
    try {
      const name = memory.getU32(argv);
      return memory.readBytes(name, kernels.length(name));
    } catch (error) {
      if (error instanceof MemoryFault) return [];
      throw error;
    }
  }

  function allocArgv(words: readonly Iterable<number>[]): Ptr {
    const strings = words.map((word) => heap.allocBytes([...word, 0]));
    const argv = strings.includes(0) ? 0 : heap.calloc(strings.length + 1, 4);
    strings.forEach((string, i) => (argv === 0 ? heap.free(string) : memory.setU32(argv + i * 4, string)));
    return argv;
  }

  function ccommand(argvp: Ptr): number {
    const name = programName(memory.getU32(asPtr(argvp, 'argvp')));
    const words = (undelivered ??= splitWords(ask()));
    const argv = allocArgv([name, ...words]);
    if (argv === 0) return 0;
    undelivered = undefined;
    memory.setU32(argvp, argv);
    return words.length + 1;
  }

  return {
    ccommand,
    get pszProgramPrompt_g() {
      return prompt;
    },
    set pszProgramPrompt_g(value) {
      prompt = asStr(value, 'pszProgramPrompt_g');
    },
  };
}

/** Splits at white space. Double quotes group, and a backslash makes the next byte ordinary. */
function splitWords(line: readonly number[]): number[][] {
  const words: number[][] = [];
  let word: number[] | undefined;
  let quoted = false;
  for (let at = 0; at < line.length; at++) {
    const byte = line[at];
    if (isSpace(byte) && !quoted) {
      word = undefined;
      continue;
    }
    if (word === undefined) words.push((word = []));
    if (byte === QUOTE) quoted = !quoted;
    else if (byte !== BACKSLASH) word.push(byte);
    else if (++at < line.length) word.push(line[at]);
  }
  return words;
}
