// A C compiler's command line, which follows no rule that kcli knows: order matters, and one dash starts long names.
import { kbad_usage } from '@undercroft/kcore';
import { CommandError } from '../command-error.js';
import { isCodeFlag, isHarmless, isSourceFlag, refusal } from './flag-kinds.js';
import { LinkerFlags } from './linker-flags.js';
import { isQuery } from './queries.js';
import { Request } from './request.js';
import { expandResponseFiles } from './words.js';

const LANGUAGES = ['c', 'cpp-output', 'assembler', 'assembler-with-cpp'] as const;
const STAGE_FLAGS = { '-E': 'preprocessed', '-fsyntax-only': 'nothing', '-S': 'assembly', '-c': 'object' } as const;

/** The long names that `cc` shares with `run`. */
const LONG_NAMES: Readonly<Record<string, string>> = {
  ...{ '--output': '-o', '--include': '-I', '--define': '-D', '--undefine': '-U', '--optimize': '-O' },
  ...{ '--std': '-std=', '--warn': '-W' },
};

/** Other ways to say the same. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^--debug$|^-g(gdb|lldb)?[1-3]?$|^-gdwarf(-[2-5])?$|^-gline-tables-only$/, '-g'],
  [/^--no-warnings$/, '-w'],
  [/^--(?=pedantic|ansi$)/, '-'],
  [/^-ansi$/, '-std=c89'],
  [/^-O$/, '-O1'],
  [/^-O([4-9]|\d\d+)$/, '-O3'],
  [/^-W$/, '-Wextra'],
  [/^-fmax-errors=/, '-ferror-limit='],
  [/^-fsanitize=address$/, '--checked'],
  [/^--verbose$/, '-v'],
];

/** Reads the arguments of `cc`, or throws a `CommandError`. */
export function parseArguments(args: readonly string[]): Request {
  return new Parser(expandResponseFiles(args)).parse();
}

class Parser {
  private readonly request = new Request();
  private readonly linker = new LinkerFlags(this.request);
  /** What is left to read, last first. */
  private readonly words: string[] = [];
  private readonly withValue = Object.entries(this.flagsWithValues());

  constructor(words: readonly string[]) {
    for (const word of words.toReversed()) this.words.push(word);
  }

  parse(): Request {
    for (let word = this.words.pop(); word !== undefined; word = this.words.pop()) {
      if (word === '--') for (const name of this.words.splice(0).reverse()) this.request.add(name);
      else if (word === '-' || !word.startsWith('-')) this.request.add(word);
      else this.take(SPELLINGS.reduce((flag, [theirs, ours]) => flag.replace(theirs, ours), word));
    }
    this.linker.finish();
    return this.request;
  }

  private take(flag: string): void {
    if (isHarmless(flag) || this.takeSwitch(flag) || this.takeOwn(flag)) return;
    const [name, apply] = this.withValue.find(([prefix]) => flag.startsWith(prefix)) ?? [];
    if (name !== undefined) return void apply?.(flag.slice(name.length) || this.valueOf(flag));
    // Letters may be run together, as in `-gw`.
    if (!/^-[gw]([gw]*|[gw]*[oIDUOW].*)$/s.test(flag)) throw refusal(flag);
    this.words.push(`-${flag.slice(2)}`, flag.slice(0, 2));
  }

  /** A flag with no value, or one that is passed on whole. */
  private takeSwitch(flag: string): boolean {
    const { request } = this;
    const { source, link } = request;
    if (Object.hasOwn(STAGE_FLAGS, flag)) request.stopAt(STAGE_FLAGS[flag as keyof typeof STAGE_FLAGS]);
    else if (/^-M(M?D?|P|G)$/.test(flag)) this.takeRuleFlag(flag);
    else if (isQuery(flag)) request.query ??= flag;
    else if (isCodeFlag(flag)) source.codeFlags.push(flag);
    else if (isSourceFlag(flag) || /^-W(?![lpa],)/.test(flag)) source.sourceFlags.push(flag);
    else if (flag === '-g' || flag === '-g0') source.debug = flag === '-g';
    else if (flag === '-w') source.warnings = link.warnings = false;
    else if (flag === '--checked') source.checked = link.checked = true;
    else if (flag === '--standalone') request.standalone = true;
    else if (flag === '-Ofast') this.words.push('-ffast-math', '-O3');
    else if (flag === '-pthread') source.sourceFlags.push('-D_REENTRANT');
    else if (flag === '-u') link.required.push(this.valueOf(flag));
    else if (flag === '-s') link.strip = true;
    else if (flag === '-v') request.verbose = true;
    else return false;
    return true;
  }

  private takeRuleFlag(flag: string): void {
    this.request.ruleFlags.push(flag);
    if (/^-MM?$/.test(flag)) this.request.stopAt('rules');
  }

  /** A flag of two dashes, whose value follows `=` or is the next word. */
  private takeOwn(flag: string): boolean {
    const [, name, attached] = /^(--[a-z]+)(?:=(.*))?$/s.exec(flag) ?? ([] as (string | undefined)[]);
    const value = (): string => attached ?? this.valueOf(flag);
    if (name === '--plugin') this.request.plugins.push(value());
    else if (name === '--embed') this.request.embedded.push(value());
    else if (name === '--param') value();
    else if (name !== undefined && name in LONG_NAMES) this.take(LONG_NAMES[name] + (value() || this.missing(flag)));
    else return false;
    return true;
  }

  /** What to do with each flag's value, which is attached or is the next word. */
  private flagsWithValues(): Record<string, (value: string) => unknown> {
    const { request, linker, words } = this;
    const { source } = request;
    const forSource = (flag: string) => (value: string) => source.sourceFlags.push(flag + value);
    // After these, clang would take `@name` for a response file.
    const forPath = (flag: string) => (path: string) => source.sourceFlags.push(flag, path.replace(/^@/, './@'));
    return {
      '-o': (path) => (request.output = path),
      '-I': (dir) => source.includeDirs.push(dir),
      '-D': forSource('-D'),
      '-U': forSource('-U'),
      ...Object.fromEntries(
        ['-include', '-imacros', '-isystem', '-iquote', '-idirafter'].map((flag) => [flag, forPath(flag)]),
      ),
      '-O': (level) => (source.optimize = /^[0-3szg]$/.test(level) ? level : this.refuse(`-O${level}`)),
      '-std=': (dialect) => (source.std = dialect),
      '-x': (name) => (request.language = name === 'none' ? undefined : this.language(name)),
      '-MF': (path) => (request.rulesFile = path),
      '-MT': (target) => request.ruleFlags.push(`-MT${target}`),
      '-MQ': (target) => request.ruleFlags.push(`-MQ${target}`),
      '-L': (dir) => request.libraryDirs.push(dir),
      '-l': (name) => request.add(name, true),
      '-z': (keyword) => linker.add(`-z${keyword}`),
      '-Xlinker': (word) => linker.add(word),
      '-Wl,': (list) => list.split(',').forEach((word) => linker.add(word)),
      '-Wp,': (list) =>
        words.push(
          ...list
            .replace(/(?<=^|,)(-MM?D),/, '$1,-MF,')
            .split(',')
            .reverse(),
        ),
    };
  }

  private language(name: string): Request['language'] {
    const known = LANGUAGES.find((language) => language === name);
    if (!known)
      throw new CommandError(kbad_usage, `cannot take '-x ${name}': the languages are ${LANGUAGES.join(', ')}`);
    return known;
  }

  private valueOf(flag: string): string {
    return (/[=,]$/.test(flag) ? undefined : this.words.pop()) ?? this.missing(flag);
  }

  private missing(flag: string): never {
    throw new CommandError(kbad_usage, `'${flag}' needs a value`);
  }

  private refuse(flag: string): never {
    throw refusal(flag);
  }
}
