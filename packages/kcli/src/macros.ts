import { asText, wrongType } from '@undercroft/platform-x86';
import { checkOptionalText } from './check-types.js';
import * as kinds from './kinds.js';
import { either } from './refusal.js';

/** The kinds of parameter, by the short names that the macros take. */
const PARAM_KINDS = {
  none: kinds.kcli_param_none,
  string: kinds.kcli_param_string,
  oct: kinds.kcli_param_oct,
  dec: kinds.kcli_param_dec,
  hex: kinds.kcli_param_hex,
  enum: kinds.kcli_param_enum,
  int: kinds.kcli_param_int,
} as const;

/** The kinds of option, by the short names that the macros take. */
const OPT_KINDS = {
  ...PARAM_KINDS,
  flag: kinds.kcli_opt_flag,
  toggle: kinds.kcli_opt_toggle,
  accumulate: kinds.kcli_opt_accumulate,
} as const;

/** The rules, by the short names that the macros take. */
const RULES = {
  forbidden: kinds.kcli_rule_forbidden,
  optional: kinds.kcli_rule_optional,
  required: kinds.kcli_rule_required,
} as const;

type Kinds = typeof OPT_KINDS;
type KindOf<Kind> = Kind extends keyof Kinds ? Kinds[Kind] : Kind;

/** An option, as in `Kcli_opt('zebra', 'z', 'flag', 'a striped equine')`. The kind may also be a constant. */
export function Kcli_opt<const Name extends string, const Kind extends keyof Kinds | number>(
  name: Name,
  id: string | null,
  kind: Kind,
  desc?: string | null,
): { id: string | null; name: Name; kind: KindOf<Kind>; desc?: string | null } {
  checkOptionalText(name, 'name');
  checkOptionalText(id, 'id');
  checkOptionalText(desc, 'desc');
  return { id, name, kind: kindOf(kind), desc };
}

/** A parameter, as in `Kcli_param('age', 'dec', 'optional', 'the age')`. The kind may also be a constant. */
export function Kcli_param<
  const Name extends string,
  const Kind extends keyof typeof PARAM_KINDS | number,
  Rule extends keyof typeof RULES,
>(
  name: Name,
  kind: Kind,
  rule: Rule,
  desc?: string | null,
): { name: Name; kind: KindOf<Kind>; rule: (typeof RULES)[Rule]; desc?: string | null } {
  asText(name, 'name');
  if (!Object.hasOwn(RULES, rule)) throw wrongType('rule', either(Object.keys(RULES)), rule);
  checkOptionalText(desc, 'desc');
  return { name, kind: kindOf(kind), rule: RULES[rule], desc };
}

function kindOf<Kind extends keyof Kinds | number>(kind: Kind): KindOf<Kind> {
  if (!Number.isInteger(kind) && !Object.hasOwn(OPT_KINDS, kind)) {
    throw wrongType('kind', `a constant, or ${either(Object.keys(OPT_KINDS))}`, kind);
  }
  return (typeof kind === 'string' ? OPT_KINDS[kind] : kind) as KindOf<Kind>;
}
