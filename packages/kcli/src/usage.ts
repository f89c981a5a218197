import { asDouble, wrongType } from '@undercroft/platform-x86';
import { checkTypes } from './check-types.js';
import { baseOf } from './convert.js';
import { builtInOptions, idOf, isSwitch, programName } from './entries.js';
import { kcli_opt_enum, kcli_opt_none, kcli_opt_string, kcli_rule_forbidden, kcli_rule_required } from './kinds.js';
import { either } from './refusal.js';
import type { Entry, kcli_opt, kcli_param, kcli_set } from './set.js';

type Row = readonly [term: string, meaning: string];

/** The usage text of a set, wrapped to `width` columns. It needs no platform. */
export function kcli_usage_text(set: kcli_set, width = 80): string {
  checkTypes(set);
  width = asDouble(width, 'width');
  if (Number.isNaN(width)) throw wrongType('width', 'a number', width);
  const { desc, rest } = set;
  const opts = [...(set.opts ?? []).filter((opt) => opt.kind !== kcli_opt_none), ...builtInOptions(set)];
  const params = (set.params ?? []).filter(({ kind, rule }) => kind !== kcli_opt_none && rule !== kcli_rule_forbidden);
  const paramRows = params.map((param): Row => [param.name, meaningOf(param)]);
  if (rest) paramRows.push([rest.name, rest.desc ?? '']);
  const optRows = opts.map((opt): Row => [termOf(opt), meaningOf(opt)]);

  const synopsis = [programName(set), ...(opts.length > 0 ? ['[options]'] : []), ...params.map(synopsisOf)];
  if (rest) synopsis.push(`[-- ${rest.name}...]`);
  // A term too long for half the width gets a line of its own, and so does not push the others aside.
  const termEnds = [...paramRows, ...optRows].map(([term]) => term.length + 4);
  const column = Math.max(6, ...termEnds.filter((end) => end <= width / 2));
  const section = (title: string, rows: Row[]): string[] =>
    rows.length > 0 ? [title, ...rows.flatMap((row) => layOut(row, column, width))] : [];

  const paragraphs = [
    [titleOf(set), ...(desc ? wrap(desc, width) : [])],
    fill(synopsis, width - 7).map((line, i) => (i === 0 ? 'usage: ' : '       ') + line),
    section('parameters:', paramRows),
    section('options:', optRows),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

/** The program's name, with its version if it has one. */
export function titleOf(set: kcli_set): string {
  return set.version ? `${programName(set)} ${set.version}` : programName(set);
}

function synopsisOf({ name, rule, repeat, stop }: kcli_param): string {
  const shown = `<${name}>${repeat ? '...' : ''}${stop ? ' ...' : ''}`;
  return rule === kcli_rule_required ? shown : `[${shown}]`;
}

function termOf(opt: kcli_opt): string {
  const id = idOf(opt);
  const forms = opt.name ? `${id ? `-${id},` : '   '} --${opt.name}` : `-${id}`;
  return isSwitch(opt.kind) ? forms : `${forms} ${opt.label ?? labelOf(opt.kind)}`;
}

function labelOf(kind: number): string {
  if (kind === kcli_opt_string) return 'TEXT';
  if (kind === kcli_opt_enum) return 'WORD';
  return { 8: 'OCTAL', 16: 'HEX' }[baseOf(kind)] ?? 'N';
}

function meaningOf(entry: Entry): string {
  const notes = [];
  if (entry.table) notes.push(either(Object.keys(entry.table)));
  if (entry.default !== undefined) notes.push(`default: ${spellDefault(entry, entry.default)}`);
  if (entry.repeat && !('rule' in entry)) notes.push('may be repeated');
  return [entry.desc, notes.length > 0 && `(${notes.join('; ')})`].filter(Boolean).join(' ');
}

/** A default as the user would type it. */
function spellDefault({ kind, table }: Entry, value: string | number): string {
  if (table) return Object.keys(table).find((word) => table[word] === value) ?? String(value);
  return typeof value === 'string' || kind === kcli_opt_string ? String(value) : value.toString(baseOf(kind));
}

function layOut([term, meaning]: Row, column: number, width: number): string[] {
  const head = `  ${term}`;
  const lines = meaning ? wrap(meaning, width - column).map((line) => ' '.repeat(column) + line) : [];
  if (lines.length === 0 || head.length + 2 > column) return [head, ...lines];
  return [head + lines[0].slice(head.length), ...lines.slice(1)];
}

function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap((line) => fill(line.split(' '), width));
}

function fill(words: readonly string[], width: number): string[] {
  const lines = [words[0]];
  for (const word of words.slice(1)) {
    if (lines[lines.length - 1].length + 1 + word.length <= width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
