import { asPtr, checkOptions, checkRecord } from '../arguments.js';
import type { Memory } from '../memory/memory.js';
import { checkAlignment } from '../memory/pages.js';
import type { Ptr } from '../types.js';
import { type Abi, type Layout, type LayoutInput, writePart } from './layout.js';
import { checkAbi, type FieldType, resolve, type ValueOf } from './scalars.js';

/** The fields of a struct or union, in C's order. */
export type Fields = Readonly<Record<string, FieldType>>;

type Values<F extends Fields> = { -readonly [Name in keyof F]: ValueOf<F[Name]> };

/** The layout of a struct or union. Hot code adds `offsets` to a pointer and calls `memory` itself. */
export interface StructLayout<F extends Fields = Fields> extends Layout<Values<F>> {
  readonly kind: 'struct' | 'union';
  readonly abi: Abi;
  /** The fields as declared. */
  readonly fields: F;
  readonly offsets: { readonly [Name in keyof F]: number };
  /** Reads one field of the value at `ptr`. */
  get<Name extends keyof F & string>(memory: Memory, ptr: Ptr, name: Name): ValueOf<F[Name]>;
  /** Writes one field of the value at `ptr`. */
  set<Name extends keyof F & string>(memory: Memory, ptr: Ptr, name: Name, value: LayoutInput<ValueOf<F[Name]>>): void;
}

/** Options of `struct` and `union`. */
export interface StructOptions {
  /** A stricter alignment than the fields need, as with `_Alignas`. */
  readonly align?: number;
}

/** Lays out a struct: `struct('i386', { a: 'i32', b: 'i64' })`. */
export function struct<const F extends Fields>(abi: Abi, fields: F, options?: StructOptions): StructLayout<F> {
  return layOut('struct', abi, fields, options);
}

/** Lays out a union. Reading gives every member's view of the bytes; write only the one that you mean. */
export function union<const F extends Fields>(abi: Abi, fields: F, options?: StructOptions): StructLayout<F> {
  return layOut('union', abi, fields, options);
}

function layOut<F extends Fields>(
  kind: 'struct' | 'union',
  abi: Abi,
  fields: F,
  options: StructOptions = {},
): StructLayout<F> {
  checkAbi(abi);
  checkRecord(fields, 'fields');
  checkOptions(options, ['align']);
  let { align = 1 } = options;
  checkAlignment(align);
  const members = new Map<string, { offset: number; layout: Layout<unknown> }>();
  let end = 0;
  for (const [name, type] of Object.entries(fields)) {
    const layout = resolve(type, abi, `the field '${name}'`);
    const offset = kind === 'union' ? 0 : Math.ceil(end / layout.align) * layout.align;
    members.set(name, { offset, layout });
    end = Math.max(end, offset + layout.size);
    align = Math.max(align, layout.align);
  }

  function member(name: string): { offset: number; layout: Layout<unknown> } {
    const found = members.get(name);
    if (!found) throw new TypeError(`no field '${name}' in this ${kind}; it has ${[...members.keys()].join(', ')}`);
    return found;
  }

  function get(memory: Memory, ptr: Ptr, name: string): unknown {
    const { offset, layout } = member(name);
    if (asPtr(ptr, 'ptr') === 0) memory.check(0, end);
    return layout.read(memory, ptr + offset);
  }

  function set(memory: Memory, ptr: Ptr, name: string, value: unknown): void {
    const { offset, layout } = member(name);
    if (asPtr(ptr, 'ptr') === 0) memory.check(0, end);
    writePart(layout, memory, ptr + offset, value, name);
  }

  function read(memory: Memory, ptr: Ptr): unknown {
    const values: Record<string, unknown> = {};
    for (const name of members.keys()) values[name] = get(memory, ptr, name);
    return values;
  }

  function write(memory: Memory, ptr: Ptr, values: object): void {
    asPtr(ptr, 'ptr');
    checkRecord(values, 'value');
    for (const [name, value] of Object.entries(values)) if (value !== undefined) set(memory, ptr, name, value);
  }

  const offsets: object = Object.fromEntries([...members].map(([name, { offset }]) => [name, offset]));
  const size = Math.ceil(end / align) * align;
  return { kind, abi, size, align, fields, offsets, get, set, read, write } as StructLayout<F>;
}
