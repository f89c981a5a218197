import type * as kinds from './kinds.js';

/** What options and parameters have in common. All but `kind` and `desc` is our addition. */
export interface Entry {
  /** One of the `kcli_opt_*` or `kcli_param_*` constants. */
  readonly kind: number;
  readonly desc?: string | null;
  /** The words of an enum, with the integer that each yields. */
  readonly table?: Readonly<Record<string, number>>;
  /** The value when none is given. */
  readonly default?: string | number;
  /** The lowest integer accepted. The default is that of a 32-bit `long`. */
  readonly min?: number;
  /** The highest integer accepted. The default is that of a 32-bit `long`. */
  readonly max?: number;
  /** Collects every value into an array. Of the parameters, only the last may repeat. */
  readonly repeat?: boolean;
}

/** An option. It needs an `id`, a `name` or both; its value comes back under the name, or else the id. */
export interface kcli_opt extends Entry {
  /** The one character of the short form. */
  readonly id?: string | null;
  /** The long form, without its dashes. */
  readonly name?: string | null;
  /** What the usage text calls the value, such as `FILE`. Our addition. */
  readonly label?: string;
}

/** A parameter: an argument that is known by its position. */
export interface kcli_param extends Entry {
  readonly name: string;
  readonly rule: kinds.kcli_rule;
  /** Ends parsing after this parameter, the last, and leaves what follows in `rest`: for a subcommand. Our addition. */
  readonly stop?: boolean;
}

/** A program's command line. Write it inside the call, or with `as const`, so that its types can be inferred. */
export interface kcli_set {
  /** The program's name. The default comes from the first of `args`. */
  readonly name?: string | null;
  readonly version?: string | null;
  /** The argument vector. As in C, the first is the program's name. */
  readonly args?: readonly string[];
  /** The earlier name of `args`. */
  readonly argv?: readonly string[];
  /** How many of `args` count. The default is all. */
  readonly argc?: number;
  readonly desc?: string | null;
  readonly params?: readonly kcli_param[];
  readonly opts?: readonly kcli_opt[];
  /** Accepts `-h`, `--help` and, given a version, `--version`, where `opts` does not use them. Our addition. */
  readonly help?: boolean;
  /** Leaves what follows `--` in `rest` and not in the parameters. The usage text shows this. Our addition. */
  readonly rest?: { readonly name: string; readonly desc?: string };
  /** Opts in to the `@file` forms. It gives a file's text, or standard input's for `null`, and throws if it cannot. */
  readonly read?: (path: string | null) => string;
}

/** One parsed value, where the set's type does not say more. */
export type Value = string | number | (string | number)[] | undefined;

type Switch = typeof kinds.kcli_opt_flag | typeof kinds.kcli_opt_toggle;

type OneValue<E extends Entry> = E extends { table: infer Table }
  ? Table[keyof Table]
  : E['kind'] extends typeof kinds.kcli_opt_string
    ? string
    : number;

type SingleValue<E extends Entry> = E extends { rule: typeof kinds.kcli_rule_required } | { default: string | number }
  ? OneValue<E>
  : OneValue<E> | undefined;

/** It distributes, so a `repeat` that has widened to `boolean` yields both shapes. */
type Repeated<E extends Entry, Repeat> = Repeat extends true ? OneValue<E>[] : SingleValue<E>;

type ValueOf<E extends Entry> = E['kind'] extends Switch
  ? kinds.kcli_flag
  : E['kind'] extends typeof kinds.kcli_opt_accumulate
    ? number
    : E extends { rule: typeof kinds.kcli_rule_forbidden }
      ? undefined
      : Repeated<E, E extends { repeat: infer Repeat } ? Repeat : false>;

type KeyOf<E extends Entry> = E['kind'] extends typeof kinds.kcli_opt_none
  ? never
  : E extends { name: infer Name extends string }
    ? Name
    : E extends { id: infer Id extends string }
      ? Id
      : string;

type EntriesOf<S, List extends 'opts' | 'params'> = List extends keyof S
  ? Extract<NonNullable<S[List]>[number & keyof NonNullable<S[List]>], Entry>
  : never;

/** The values that parsing `S` yields, by name. */
export type kcli_values<S extends kcli_set> = {
  [E in EntriesOf<S, 'opts'> | EntriesOf<S, 'params'> as KeyOf<E>]: string extends KeyOf<E> ? Value : ValueOf<E>;
};

/** A command line that was understood. */
export interface kcli_success<Values> {
  readonly ok: true;
  /** `kcli_cond_ok`. */
  readonly cond: number;
  /** The arguments parsed, counting the program's name, and so never 0. */
  readonly count: number;
  readonly values: Values;
  /** The arguments left unparsed by a parameter's `stop` or the set's `rest`. */
  readonly rest: string[];
}

/** A command line that gives the program nothing to run on: it is wrong, or it asks for help or the version. */
export interface kcli_failure {
  readonly ok: false;
  /** One of the `kcli_cond_*` codes. */
  readonly cond: number;
  readonly count: 0;
  /** One line that names the argument at fault. */
  readonly error: string;
}

/** What `kcli_parse` returns. */
export type kcli_result<S extends kcli_set = kcli_set> = kcli_success<kcli_values<S>> | kcli_failure;
