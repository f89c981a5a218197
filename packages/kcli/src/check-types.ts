// The JavaScript types of a set's fields. A wrong one is the programmer's slip and throws; `check-set.ts` has the
// faults that a C program can have too. This runs on every parse, so a field's name is put together only to refuse it.
import { wrongType } from '@undercroft/platform-x86';
import type { kcli_opt, kcli_param, kcli_set } from './set.js';

/** Throws a `TypeError` that names the first field of the wrong type. Other properties are the caller's own. */
export function checkTypes(set: kcli_set): void {
  if (!isRecord(set)) throw wrongType('set', 'a kcli_set', set);
  checkOptionalText(set.name, 'set.name');
  if (typeof set.version !== 'number') checkOptionalText(set.version, 'set.version');
  else if (Number.isNaN(set.version)) throw wrongType('set.version', 'a string', set.version);
  checkOptionalText(set.desc, 'set.desc');
  checkWords(set.args, 'set.args');
  checkWords(set.argv, 'set.argv');
  if (set.argc !== undefined && !Number.isInteger(set.argc)) throw wrongType('set.argc', 'an integer', set.argc);
  if (!isFlag(set.help)) throw wrongType('set.help', 'true or false', set.help);
  if (set.read && typeof set.read !== 'function') throw wrongType('set.read', 'a function', set.read);
  if (set.rest && typeof set.rest.name !== 'string') throw wrongType('set.rest', '{ name, desc }', set.rest);
  checkEntries(set.opts, 'set.opts');
  checkEntries(set.params, 'set.params');
}

/** Throws a `TypeError` unless `value` is a string, `null` or left out. */
export function checkOptionalText(value: unknown, name: string): void {
  if (!isOptionalText(value)) throw wrongType(name, 'a string or null', value);
}

function checkWords(words: readonly string[] | undefined, name: string): void {
  if (isAbsent(words)) return;
  if (!Array.isArray(words)) throw wrongType(name, 'an array of strings', words);
  for (let i = 0; i < words.length; i++) {
    // The program's name may be missing, as `process.argv[1]` is under `node -e`.
    if (typeof words[i] !== 'string' && !(i === 0 && isAbsent(words[0])))
      throw wrongType(`${name}[${i}]`, 'a string', words[i]);
  }
}

type AnyEntry = kcli_opt & Partial<kcli_param>;

function checkEntries(entries: readonly (kcli_opt | kcli_param)[] | undefined, name: string): void {
  if (isAbsent(entries)) return;
  if (!Array.isArray(entries)) throw wrongType(name, 'an array', entries);
  for (let i = 0; i < entries.length; i++) {
    const entry = entries[i] as AnyEntry;
    if (!isRecord(entry)) throw wrongType(`${name}[${i}]`, 'an object', entry);
    const wrong = wrongField(entry);
    if (wrong) throw wrongType(`${name}[${i}].${wrong[0]}`, wrong[1], entry[wrong[0]]);
  }
}

function wrongField(entry: AnyEntry): [field: keyof AnyEntry, wanted: string] | undefined {
  if (typeof entry.kind !== 'number') return ['kind', 'a kcli_opt_… or kcli_param_… constant'];
  if (!isOptionalText(entry.name)) return ['name', 'a string'];
  if (!isOptionalText(entry.id) && (entry.id as unknown) !== 0) return ['id', 'one character'];
  if (!isOptionalText(entry.desc)) return ['desc', 'a string'];
  if (!isOptionalText(entry.label)) return ['label', 'a string'];
  if (!isBound(entry.min)) return ['min', 'a number'];
  if (!isBound(entry.max)) return ['max', 'a number'];
  if (!isFlag(entry.repeat)) return ['repeat', 'true or false'];
  if (!isFlag(entry.stop)) return ['stop', 'true or false'];
  return isAbsent(entry.table) || isTable(entry.table) ? undefined : ['table', 'an object of words and their integers'];
}

function isAbsent(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

function isRecord(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An array or a `Map` would be read as a table of indexes, or of nothing. */
function isTable(value: object): boolean {
  return isRecord(value) && !(value instanceof Map);
}

function isOptionalText(value: unknown): boolean {
  return typeof value === 'string' || isAbsent(value);
}

function isFlag(value: unknown): boolean {
  return isAbsent(value) || typeof value === 'boolean' || typeof value === 'number';
}

function isBound(value: unknown): boolean {
  return value === undefined || typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value));
}
