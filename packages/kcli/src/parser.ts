import {
  kcli_cond_extra_param,
  kcli_cond_extra_value,
  kcli_cond_forbidden_param,
  kcli_cond_help,
  kcli_cond_missing_param,
  kcli_cond_missing_value,
  kcli_cond_too_deep,
  kcli_cond_unknown_option,
  kcli_cond_version,
} from '@undercroft/kcore';
import { isBlank, readArgumentFile } from './argument-files.js';
import { checkOptions, checkParameters } from './check-set.js';
import { convert } from './convert.js';
import { argsOf, builtInOptions, idOf, isSwitch, matchesName, spell } from './entries.js';
import {
  kcli_flag_on,
  kcli_opt_flag,
  kcli_opt_none,
  kcli_opt_toggle,
  kcli_param_none,
  kcli_rule_forbidden,
  kcli_rule_required,
} from './kinds.js';
import { kcli_nearest } from './nearest.js';
import { quote, Refusal } from './refusal.js';
import type { Entry, kcli_opt, kcli_param, kcli_set, Value } from './set.js';

/** How deep `@file` arguments may nest. */
const MAX_NESTING = 16;
/** How many may come from files. A few files that each name the next ten times would otherwise take years. */
const MAX_NESTED_FILES = 65_536;
const NOTHING: readonly never[] = [];

/** One parse of one command line. It yields values by position, and throws a `Refusal`. */
export class Parser {
  readonly opts: readonly kcli_opt[];
  /** The enabled parameters. */
  readonly params: readonly kcli_param[];
  readonly optValues: Value[] = [];
  readonly paramValues: Value[] = [];
  readonly rest: string[] = [];
  /** The arguments parsed so far, with the program's name. */
  count = 1;
  private readonly words: string[] = [];
  private args: readonly string[];
  private at = 1;
  /** Whether `args` are the lines of a file. */
  private byLine = false;
  private nestedFiles = 0;
  /** Where to go on, when the `@file` being parsed ends. */
  private readonly outer: { args: readonly string[]; at: number; byLine: boolean }[] = [];

  constructor(private readonly set: kcli_set) {
    const { opts = NOTHING, params = NOTHING } = set;
    this.opts = opts;
    this.params = params.every(isEnabled) ? params : params.filter(isEnabled);
    this.args = argsOf(set);
    checkOptions(opts);
    checkParameters(this.params);
  }

  run(): void {
    const { opts, params, words, set } = this;
    for (let i = 0; i < opts.length; i++) this.optValues.push(isSwitch(opts[i].kind) ? 0 : absent(opts[i]));
    const stopAfter = params.length > 0 && params[params.length - 1].stop ? params.length : Infinity;
    let optionsEnded = false;
    while (words.length < stopAfter) {
      const arg = this.next();
      if (arg === undefined) break;
      if (this.byLine && isBlank(arg)) this.count--;
      else if (optionsEnded) words.push(arg);
      else if (set.read && /^-{0,2}@/.test(arg)) this.include(arg, set.read);
      else if (arg.length < 2 || arg[0] !== '-') words.push(arg);
      else if (arg[1] !== '-') this.takeCluster(arg);
      else if (arg.length > 2) this.takeLong(arg);
      else if (set.rest) break;
      else optionsEnded = true;
    }
    for (let arg = this.next(); arg !== undefined; arg = this.next()) this.rest.push(arg);
    this.count -= this.rest.length;
    this.fillParameters();
  }

  private next(): string | undefined {
    while (this.at >= this.args.length) {
      const resumed = this.outer.pop();
      if (!resumed) return undefined;
      ({ args: this.args, at: this.at, byLine: this.byLine } = resumed);
    }
    this.count++;
    return this.args[this.at++];
  }

  private include(arg: string, read: (path: string | null) => string): void {
    if (this.outer.length === MAX_NESTING) {
      throw new Refusal(kcli_cond_too_deep, `${quote(arg)} is nested more than ${MAX_NESTING} files deep`);
    }
    if (this.outer.length > 0 && ++this.nestedFiles > MAX_NESTED_FILES) {
      throw new Refusal(kcli_cond_too_deep, `files of arguments name more than ${MAX_NESTED_FILES} others`);
    }
    const included = readArgumentFile(arg, read);
    if (arg.startsWith('--')) {
      for (const word of included) this.words.push(word);
      this.count += included.length;
      return;
    }
    this.outer.push({ args: this.args, at: this.at, byLine: this.byLine });
    this.byLine = arg[0] === '-';
    this.args = included;
    this.at = 0;
  }

  private takeLong(arg: string): void {
    const equals = arg.indexOf('=');
    const end = equals < 0 ? arg.length : equals;
    const index = this.findName(arg, end);
    if (index < 0) this.refuseUnknown(arg.slice(0, end), arg);
    if (!isSwitch(this.opts[index].kind)) this.store(index, equals < 0 ? this.valueAfter(arg) : arg.slice(equals + 1));
    else if (equals < 0) this.flip(index);
    else throw new Refusal(kcli_cond_extra_value, `${arg.slice(0, end)} takes no value, but got ${quote(arg)}`);
  }

  private takeCluster(arg: string): void {
    for (let at = 1; at < arg.length;) {
      const id = (arg.charCodeAt(at) & 0xfc00) === 0xd800 ? arg.slice(at, at + 2) : arg[at];
      const index = this.findId(id);
      if (index < 0) {
        if (at > 1 || !/^-\.?\d/.test(arg)) this.refuseUnknown(`-${id}`, arg);
        this.words.push(arg);
        return;
      }
      at += id.length;
      if (!isSwitch(this.opts[index].kind)) {
        this.store(index, at < arg.length ? arg.slice(at) : this.valueAfter(`-${id}`));
        return;
      }
      this.flip(index);
    }
  }

  private findName(arg: string, end: number): number {
    const { opts } = this;
    for (let i = 0; i < opts.length; i++) {
      const { name, kind } = opts[i];
      if (name && kind !== kcli_opt_none && matchesName(name, arg, 2, end)) return i;
    }
    return -1;
  }

  private findId(id: string): number {
    const { opts } = this;
    for (let i = 0; i < opts.length; i++) if (opts[i].id === id && opts[i].kind !== kcli_opt_none) return i;
    return -1;
  }

  private valueAfter(option: string): string {
    const value = this.next();
    if (value === undefined) throw new Refusal(kcli_cond_missing_value, `${option} needs a value`);
    return value;
  }

  private flip(index: number): void {
    const { kind } = this.opts[index];
    const before = this.optValues[index] as number;
    this.optValues[index] = kind === kcli_opt_flag ? kcli_flag_on : kind === kcli_opt_toggle ? before ^ 1 : before + 1;
  }

  private store(index: number, text: string): void {
    const value = convert(this.opts[index], text);
    const before = this.optValues[index];
    if (Array.isArray(before)) before.push(value);
    else this.optValues[index] = value;
  }

  /** The built-in options are looked for only here, so that they cost an ordinary parse nothing. */
  private refuseUnknown(option: string, arg: string): never {
    const builtIn = builtInOptions(this.set);
    const asked = builtIn.find((opt) => option === spell(opt) || option === `-${idOf(opt)}`);
    if (asked) throw new Refusal(asked.name === 'help' ? kcli_cond_help : kcli_cond_version, `${option} was given`);

    if (option.trimEnd() !== option && arg.trimEnd() !== arg) {
      throw new Refusal(kcli_cond_unknown_option, `unknown option ${quote(arg)}: it ends in white space`);
    }
    const known = [...this.opts.filter(isEnabled), ...builtIn];
    const names = known.flatMap((opt) => opt.name || []);
    const name = kcli_nearest(arg.replace(/^--?|=.*/gs, ''), names);
    const id = known.map(idOf).find((id) => id && id.toLowerCase() === option.replace(/^--?/, '').toLowerCase());
    const near = name === undefined ? id && `-${id}` : `--${name}`;
    const where = option === arg || option.startsWith('--') ? '' : ` in ${quote(arg)}`;
    const hint = near ? `; did you mean ${near}?` : '';
    throw new Refusal(kcli_cond_unknown_option, `unknown option ${quote(option)}${where}${hint}`);
  }

  /** Required parameters are served first, and the spare words go to the others from the left. */
  private fillParameters(): void {
    const { params, words, paramValues } = this;
    let spare = words.length;
    for (const param of params) if (param.rule === kcli_rule_required) spare--;
    let used = 0;
    for (const param of params) {
      if (param.rule !== kcli_rule_required && spare-- <= 0) {
        paramValues.push(absent(param));
      } else if (used === words.length) {
        throw new Refusal(kcli_cond_missing_param, `missing <${param.name}>`);
      } else if (param.rule === kcli_rule_forbidden) {
        throw new Refusal(kcli_cond_forbidden_param, `<${param.name}> may not be given, but got ${quote(words[used])}`);
      } else if (param.repeat) {
        const values = [];
        while (used < words.length) values.push(convert(param, words[used++]));
        paramValues.push(values);
      } else {
        paramValues.push(convert(param, words[used++]));
      }
    }
    if (used < words.length) throw new Refusal(kcli_cond_extra_param, `unexpected argument ${quote(words[used])}`);
  }
}

function isEnabled(entry: Entry): boolean {
  return entry.kind !== kcli_param_none;
}

function absent(entry: Entry): Value {
  return entry.repeat ? [] : entry.default;
}
