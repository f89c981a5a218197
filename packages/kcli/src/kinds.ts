// Options and parameters share their numbers, so one routine converts the values of both.

/** A disabled option: not accepted, and left out of the usage text. */
export const kcli_opt_none = 0;
/** An option that takes text. */
export const kcli_opt_string = 1;
/** An option that takes an octal number. */
export const kcli_opt_oct = 2;
/** An option that takes a decimal number. */
export const kcli_opt_dec = 3;
/** An option that takes a hexadecimal number. */
export const kcli_opt_hex = 4;
/** An option that takes a word from its `table`, and yields that word's integer. */
export const kcli_opt_enum = 5;
/** An option that is on if it is given at all. */
export const kcli_opt_flag = 6;
/** An option that is on if it is given an odd number of times. */
export const kcli_opt_toggle = 7;
/** An option that counts how often it is given. */
export const kcli_opt_accumulate = 8;
/** An option that takes an integer. OR it with a base from 2 to 36, which `0x`, `0d`, `0o` or `0b` overrides. */
export const kcli_opt_int = 0x100;

/** A disabled parameter: neither expected nor accepted. */
export const kcli_param_none = kcli_opt_none;
/** A parameter that is text. */
export const kcli_param_string = kcli_opt_string;
/** A parameter that is an octal number. */
export const kcli_param_oct = kcli_opt_oct;
/** A parameter that is a decimal number. */
export const kcli_param_dec = kcli_opt_dec;
/** A parameter that is a hexadecimal number. */
export const kcli_param_hex = kcli_opt_hex;
/** A parameter that is a word from its `table`. */
export const kcli_param_enum = kcli_opt_enum;
/** A parameter that is an integer. OR it with a base, like `kcli_opt_int`. */
export const kcli_param_int = kcli_opt_int;

/** The parameter may not be passed. */
export const kcli_rule_forbidden = 0;
/** The parameter may be left out. */
export const kcli_rule_optional = 1;
/** The parameter must be passed. */
export const kcli_rule_required = 2;

/** The earlier name of `kcli_rule_forbidden`. */
export const kcli_class_forbidden = kcli_rule_forbidden;
/** The earlier name of `kcli_rule_optional`. */
export const kcli_class_optional = kcli_rule_optional;
/** The earlier name of `kcli_rule_required`. */
export const kcli_class_required = kcli_rule_required;

/** A flag that is off. */
export const kcli_flag_off = 0;
/** A flag that is on. */
export const kcli_flag_on = 1;

/** What a flag or a toggle yields. */
export type kcli_flag = typeof kcli_flag_off | typeof kcli_flag_on;
/** Whether a parameter must, may or may not be passed. */
export type kcli_rule = typeof kcli_rule_forbidden | typeof kcli_rule_optional | typeof kcli_rule_required;
/** The earlier name of `kcli_rule`. */
export type kcli_class = kcli_rule;
