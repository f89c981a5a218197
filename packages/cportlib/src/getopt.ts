import {
  asInt,
  asPtr,
  asStr,
  byteKernels,
  EOF,
  type Platform,
  type Ptr,
  type Stdio,
  type Str,
} from '@undercroft/platform-x86';

const DASH = 0x2d;
const COLON = 0x3a;
const QUESTION_MARK = 0x3f;

/** `getopt` and its global variables, which belong to one platform. */
export interface OptionParser {
  /** The argument of the last option, or NULL if it takes none. */
  optarg: Ptr;
  /** The index in `argv` of the next word to read. It starts at 1; set it to 0 to start again. */
  optind: number;
  /** Whether `getopt` reports bad options on standard error. It starts at 1. */
  opterr: number;
  /** The last option letter read, valid or not. */
  optopt: number;
  /**
   * The next option letter in `argv`; `?` for an unknown one or a missing argument; `EOF` at the first operand or
   * after `--`. In `opts`, a colon follows each letter that takes an argument.
   */
  getopt(argc: number, argv: Ptr, opts: Str): number;
}

export function optionParser(platform: Platform, io: Stdio): OptionParser {
  const { memory } = platform;
  const kernels = platform.use(byteKernels);
  let optarg = 0;
  let optind = 1;
  let opterr = 1;
  let optopt = 0;
  /** A word such as `-abc` that is partly read. It counts only while `optind` still names that word. */
  let cluster: { index: number; word: Ptr; next: Ptr } | undefined;

  /** The address of the next option letter, or 0 when the options are over. */
  function nextLetter(word: Ptr): Ptr {
    const resumed = cluster?.index === optind && cluster.word === word ? cluster.next : 0;
    cluster = undefined;
    if (resumed !== 0) return resumed;
    if (word === 0 || memory.getU8(word) !== DASH || memory.getU8(word + 1) === 0) return 0;
    if (memory.getU8(word + 1) !== DASH || memory.getU8(word + 2) !== 0) return word + 1;
    optind++;
    return 0;
  }

  function lookUp(opts: Ptr, letter: number): 'unknown' | 'flag' | 'argument' {
    const at = letter === COLON || opts === 0 ? -1 : kernels.findInString(opts, letter);
    if (at < 0) return 'unknown';
    return memory.getU8(opts + at + 1) === COLON ? 'argument' : 'flag';
  }

  function complain(program: Ptr, problem: string): number {
    if (opterr !== 0) io.fprintf(io.stderr, '%s: %s -- %c\n', program, problem, optopt);
    return QUESTION_MARK;
  }

  function getopt(argc: number, argv: Ptr, opts: Str): number {
    argc = asInt(argc, 'argc');
    argv = asPtr(argv, 'argv');
    opts = asStr(opts, 'opts');
    const wordAt = (index: number): Ptr => (index < argc ? memory.getU32(argv + index * 4) : 0);
    if (optind <= 0) {
      optind = 1;
      cluster = undefined;
    }
    const word = wordAt(optind);
    const letter = nextLetter(word);
    if (letter === 0) return EOF;
    optopt = memory.getU8(letter);
    const kind = platform.scratch((scratch) => lookUp(scratch.string(opts), optopt));
    const wordGoesOn = memory.getU8(letter + 1) !== 0;
    if (wordGoesOn && kind !== 'argument') cluster = { index: optind, word, next: letter + 1 };
    else optind++;

    if (kind === 'unknown') return complain(wordAt(0), 'illegal option');
    if (kind === 'flag') optarg = 0;
    else if (wordGoesOn) optarg = letter + 1;
    else if (optind < argc) optarg = wordAt(optind++);
    else return complain(wordAt(0), 'option requires an argument');
    return optopt;
  }

  return {
    getopt,
    get optarg() {
      return optarg;
    },
    set optarg(value) {
      optarg = asPtr(value, 'optarg') >>> 0;
    },
    get optind() {
      return optind;
    },
    set optind(value) {
      optind = asInt(value, 'optind');
    },
    get opterr() {
      return opterr;
    },
    set opterr(value) {
      opterr = asInt(value, 'opterr');
    },
    get optopt() {
      return optopt;
    },
    set optopt(value) {
      optopt = asInt(value, 'optopt');
    },
  };
}
