import type { StructLayout } from '../core.js';

/**
 * One item of a header. A string is C as the header will show it, without the semicolon: a function's prototype,
 * a `typedef`, or a preprocessor line. Any other C (a `static inline` function, say) follows a leading comment.
 */
export type Declaration = string | Constants | Enumeration | CStruct | Variable;

/** Object-like macros. */
export interface Constants {
  readonly kind: 'constants';
  readonly values: Readonly<Record<string, number | bigint | string>>;
}

/** An `enum` with a `typedef` of the same name. */
export interface Enumeration {
  readonly kind: 'enum';
  readonly name: string;
  readonly values: Readonly<Record<string, number>>;
}

/** A `struct` or `union` with a `typedef` of the same name. */
export interface CStruct {
  readonly kind: 'struct';
  readonly name: string;
  readonly layout: StructLayout;
  readonly members: string;
}

/** A global variable that mirrors a property of the plugin's API. */
export interface Variable {
  readonly kind: 'variable';
  readonly declaration: string;
  readonly usedBy: readonly string[];
}

/** A `#define` for each value. A string becomes a string literal, and a bigint a 64-bit constant. */
export function constants(values: Constants['values']): Constants {
  return { kind: 'constants', values };
}

/** `typedef enum name { … } name`. */
export function enumeration(name: string, values: Enumeration['values']): Enumeration {
  return { kind: 'enum', name, values };
}

/**
 * `typedef struct name { members } name`, or a union if `layout` is one: `cStruct('ksraw', layout, 'sz size; char *ptr')`.
 * A value that is passed or returned whole is read and written through `layout`.
 */
export function cStruct(name: string, layout: StructLayout, members: string): CStruct {
  return { kind: 'struct', name, layout, members };
}

/**
 * A global of at most 32 bits: `variable('int optind', ['getopt'])`. Around each call of a function in `usedBy`,
 * a value that C has changed is assigned to the API's property of that name, and the property is copied back.
 */
export function variable(declaration: string, usedBy: readonly string[]): Variable {
  return { kind: 'variable', declaration, usedBy };
}
