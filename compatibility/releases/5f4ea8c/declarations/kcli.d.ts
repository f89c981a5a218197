import { AbiTable } from "@undercroft/platform-x86/abi";
import { kcli_cond_bad_file } from "@undercroft/kcore";
import { kcli_cond_bad_number } from "@undercroft/kcore";
import { kcli_cond_bad_set } from "@undercroft/kcore";
import { kcli_cond_bad_word } from "@undercroft/kcore";
import { kcli_cond_extra_param } from "@undercroft/kcore";
import { kcli_cond_extra_value } from "@undercroft/kcore";
import { kcli_cond_fail } from "@undercroft/kcore";
import { kcli_cond_forbidden_param } from "@undercroft/kcore";
import { kcli_cond_help } from "@undercroft/kcore";
import { kcli_cond_missing_param } from "@undercroft/kcore";
import { kcli_cond_missing_value } from "@undercroft/kcore";
import { kcli_cond_ok } from "@undercroft/kcore";
import { kcli_cond_out_of_range } from "@undercroft/kcore";
import { kcli_cond_too_deep } from "@undercroft/kcore";
import { kcli_cond_unknown_option } from "@undercroft/kcore";
import { kcli_cond_version } from "@undercroft/kcore";
import { kcond } from "@undercroft/kcore";
import { kenv } from "@undercroft/kcore";
import { kiochan } from "@undercroft/kcore";
import { Plugin as Plugin_2 } from "@undercroft/platform-x86";
import { stat } from "@undercroft/kcore";
export declare const abi: AbiTable<unknown>;
declare type EntriesOf<S, List extends "opts" | "params"> = List extends keyof S ? Extract<NonNullable<S[List]>[number & keyof NonNullable<S[List]>], Entry> : never;
declare interface Entry {
    readonly kind: number;
    readonly desc?: string | null;
    readonly table?: Readonly<Record<string, number>>;
    readonly default?: string | number;
    readonly min?: number;
    readonly max?: number;
    readonly repeat?: boolean;
}
export declare interface Kcli {
    kcli_parse<const S extends kcli_set>(set: S): kcli_result<S>;
    kcli_usage(set: kcli_set, chan: kiochan): kcond;
    kcli_report(set: kcli_set, failure: kcli_failure, env: Pick<kenv, "std" | "err">): stat;
    readonly kcli_read: (path: string | null) => string;
}
export declare const kcli: Plugin_2<Kcli, never>;
export declare type kcli_class = kcli_rule;
export declare const kcli_class_forbidden = 0;
export declare const kcli_class_optional = 1;
export declare const kcli_class_required = 2;
export { kcli_cond_bad_file };
export { kcli_cond_bad_number };
export { kcli_cond_bad_set };
export { kcli_cond_bad_word };
export { kcli_cond_extra_param };
export { kcli_cond_extra_value };
export { kcli_cond_fail };
export { kcli_cond_forbidden_param };
export { kcli_cond_help };
export { kcli_cond_missing_param };
export { kcli_cond_missing_value };
export { kcli_cond_ok };
export { kcli_cond_out_of_range };
export { kcli_cond_too_deep };
export { kcli_cond_unknown_option };
export { kcli_cond_version };
export declare interface kcli_failure {
    readonly ok: false;
    readonly cond: number;
    readonly count: 0;
    readonly error: string;
}
export declare type kcli_flag = typeof kcli_flag_off | typeof kcli_flag_on;
export declare const kcli_flag_off = 0;
export declare const kcli_flag_on = 1;
export declare function kcli_nearest(word: string, candidates: Iterable<string>): string | undefined;
export declare function Kcli_opt<const Name extends string, const Kind extends keyof Kinds | number>(name: Name, id: string | null, kind: Kind, desc?: string | null): {
    id: string | null;
    name: Name;
    kind: KindOf<Kind>;
    desc?: string | null;
};
export declare interface kcli_opt extends Entry {
    readonly id?: string | null;
    readonly name?: string | null;
    readonly label?: string;
}
export declare const kcli_opt_accumulate = 8;
export declare const kcli_opt_dec = 3;
export declare const kcli_opt_enum = 5;
export declare const kcli_opt_flag = 6;
export declare const kcli_opt_hex = 4;
export declare const kcli_opt_int = 256;
export declare const kcli_opt_none = 0;
export declare const kcli_opt_oct = 2;
export declare const kcli_opt_string = 1;
export declare const kcli_opt_toggle = 7;
export declare function Kcli_param<const Name extends string, const Kind extends keyof typeof PARAM_KINDS | number, Rule extends keyof typeof RULES>(name: Name, kind: Kind, rule: Rule, desc?: string | null): {
    name: Name;
    kind: KindOf<Kind>;
    rule: (typeof RULES)[Rule];
    desc?: string | null;
};
export declare interface kcli_param extends Entry {
    readonly name: string;
    readonly rule: kinds.kcli_rule;
    readonly stop?: boolean;
}
export declare const kcli_param_dec = 3;
export declare const kcli_param_enum = 5;
export declare const kcli_param_hex = 4;
export declare const kcli_param_int = 256;
export declare const kcli_param_none = 0;
export declare const kcli_param_oct = 2;
export declare const kcli_param_string = 1;
export declare function kcli_parse<const S extends kcli_set>(set: S): kcli_result<S>;
export declare type kcli_result<S extends kcli_set = kcli_set> = kcli_success<kcli_values<S>> | kcli_failure;
export declare type kcli_rule = typeof kcli_rule_forbidden | typeof kcli_rule_optional | typeof kcli_rule_required;
export declare const kcli_rule_forbidden = 0;
export declare const kcli_rule_optional = 1;
export declare const kcli_rule_required = 2;
export declare interface kcli_set {
    readonly name?: string | null;
    readonly version?: string | null;
    readonly args?: readonly string[];
    readonly argv?: readonly string[];
    readonly argc?: number;
    readonly desc?: string | null;
    readonly params?: readonly kcli_param[];
    readonly opts?: readonly kcli_opt[];
    readonly help?: boolean;
    readonly rest?: {
        readonly name: string;
        readonly desc?: string;
    };
    readonly read?: (path: string | null) => string;
}
export declare interface kcli_success<Values> {
    readonly ok: true;
    readonly cond: number;
    readonly count: number;
    readonly values: Values;
    readonly rest: string[];
}
export declare function kcli_usage_text(set: kcli_set, width?: number): string;
export declare type kcli_values<S extends kcli_set> = {
    [E in EntriesOf<S, "opts"> | EntriesOf<S, "params"> as KeyOf<E>]: string extends KeyOf<E> ? Value : ValueOf<E>;
};
declare type KeyOf<E extends Entry> = E["kind"] extends typeof kinds.kcli_opt_none ? never : E extends {
    name: infer Name extends string;
} ? Name : E extends {
    id: infer Id extends string;
} ? Id : string;
declare type KindOf<Kind> = Kind extends keyof Kinds ? Kinds[Kind] : Kind;
declare type Kinds = typeof OPT_KINDS;
declare namespace kinds {
    export { kcli_opt_none, kcli_opt_string, kcli_opt_oct, kcli_opt_dec, kcli_opt_hex, kcli_opt_enum, kcli_opt_flag, kcli_opt_toggle, kcli_opt_accumulate, kcli_opt_int, kcli_param_none, kcli_param_string, kcli_param_oct, kcli_param_dec, kcli_param_hex, kcli_param_enum, kcli_param_int, kcli_rule_forbidden, kcli_rule_optional, kcli_rule_required, kcli_class_forbidden, kcli_class_optional, kcli_class_required, kcli_flag_off, kcli_flag_on, kcli_flag, kcli_rule, kcli_class };
}
declare type OneValue<E extends Entry> = E extends {
    table: infer Table;
} ? Table[keyof Table] : E["kind"] extends typeof kinds.kcli_opt_string ? string : number;
declare const OPT_KINDS: {
    readonly flag: 6;
    readonly toggle: 7;
    readonly accumulate: 8;
    readonly none: 0;
    readonly string: 1;
    readonly oct: 2;
    readonly dec: 3;
    readonly hex: 4;
    readonly enum: 5;
    readonly int: 256;
};
declare const PARAM_KINDS: {
    readonly none: 0;
    readonly string: 1;
    readonly oct: 2;
    readonly dec: 3;
    readonly hex: 4;
    readonly enum: 5;
    readonly int: 256;
};
declare type Repeated<E extends Entry, Repeat> = Repeat extends true ? OneValue<E>[] : SingleValue<E>;
declare const RULES: {
    readonly forbidden: 0;
    readonly optional: 1;
    readonly required: 2;
};
declare type SingleValue<E extends Entry> = E extends {
    rule: typeof kinds.kcli_rule_required;
} | {
    default: string | number;
} ? OneValue<E> : OneValue<E> | undefined;
declare type Switch = typeof kinds.kcli_opt_flag | typeof kinds.kcli_opt_toggle;
declare type Value = string | number | (string | number)[] | undefined;
declare type ValueOf<E extends Entry> = E["kind"] extends Switch ? kinds.kcli_flag : E["kind"] extends typeof kinds.kcli_opt_accumulate ? number : E extends {
    rule: typeof kinds.kcli_rule_forbidden;
} ? undefined : Repeated<E, E extends {
    repeat: infer Repeat;
} ? Repeat : false>;
export {};
