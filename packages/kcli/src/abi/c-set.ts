import { type Platform, type Ptr, struct } from '@undercroft/platform-x86';
import { kcli_opt_enum, type kcli_rule } from '../kinds.js';
import type { kcli_opt, kcli_param, kcli_set } from '../set.js';

/** How a `kcli_opt` lies in memory. */
export const optLayout = struct('wasm32', { id: 'u8', name: 'ptr', kind: 'u32', val: 'ptr', desc: 'ptr' });
/** How a `kcli_param` lies in memory. */
export const paramLayout = struct('wasm32', { name: 'ptr', kind: 'u32', rule: 'u32', val: 'ptr', desc: 'ptr' });
/** A row of an enum's table. */
export const wordLayout = struct('wasm32', { name: 'ptr', val: 'i32' });
/** What an enum's `val` points at. The result comes first, so it is stored like any other number. */
export const enumLayout = struct('wasm32', { val: 'i32', words: 'ptr', wordc: 'u32' });
/** How a `kcli_set` lies in memory. */
export const setLayout = struct('wasm32', {
  name: 'ptr',
  version: 'ptr',
  args: 'ptr',
  argc: 'u32',
  desc: 'ptr',
  params: 'ptr',
  paramc: 'u32',
  opts: 'ptr',
  optc: 'u32',
  files: 'u8',
});

/** A `kcli_set` as C passes it. */
export type CSet = ReturnType<typeof setLayout.read>;

/** The variable that an option or a parameter fills. */
export interface Target {
  readonly val: Ptr;
}

/** A C program's set in TypeScript's shape. `decode` turns its strings into text. */
export function readSet(platform: Platform, set: CSet, decode: (text: Ptr) => string): kcli_set {
  const { memory } = platform;
  const text = (ptr: Ptr): string | null => (ptr === 0 ? null : decode(ptr));

  function tableOf(kind: number, val: Ptr): Record<string, number> | undefined {
    if (kind !== kcli_opt_enum || val === 0) return undefined;
    const { words, wordc } = enumLayout.read(memory, val);
    const rows = readArray(words, wordc, wordLayout.size, (at) => wordLayout.read(memory, at));
    return words === 0 ? undefined : Object.fromEntries(rows.map((row) => [decode(row.name), row.val]));
  }

  function readOpt(at: Ptr): kcli_opt & Target {
    const { id, name, kind, val, desc } = optLayout.read(memory, at);
    return { id: String.fromCharCode(id), name: text(name), kind, val, desc: text(desc), table: tableOf(kind, val) };
  }

  function readParam(at: Ptr): kcli_param & Target {
    const { name, kind, rule, val, desc } = paramLayout.read(memory, at);
    return { name: text(name) ?? '', kind, rule: rule as kcli_rule, val, desc: text(desc), table: tableOf(kind, val) };
  }

  return {
    name: text(set.name),
    version: text(set.version),
    desc: text(set.desc),
    args: argumentsOf(platform, set).map(decode),
    params: readArray(set.params, set.paramc, paramLayout.size, readParam),
    opts: readArray(set.opts, set.optc, optLayout.size, readOpt),
  };
}

/** The addresses of the arguments. As everywhere in libk, a count of 0 means that a NULL ends the array. */
export function argumentsOf({ memory }: Platform, { args, argc }: CSet): Ptr[] {
  const found: Ptr[] = [];
  while (args !== 0 && found.length < (argc || Infinity)) {
    const arg = memory.getU32(args + found.length * 4);
    if (arg === 0) break;
    found.push(arg);
  }
  return found;
}

function readArray<T>(array: Ptr, count: number, stride: number, read: (at: Ptr) => T): T[] {
  const items = [];
  for (let i = 0; i < count; i++) items.push(read(array + i * stride));
  return items;
}
