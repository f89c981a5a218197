import { kcli_cond_bad_set } from '@undercroft/kcore';
import { idOf, isIntWithBase, isSwitch, matchesName, spell } from './entries.js';
import {
  kcli_opt_enum,
  kcli_opt_int,
  kcli_opt_none,
  kcli_opt_string,
  kcli_rule_forbidden,
  kcli_rule_optional,
  kcli_rule_required,
} from './kinds.js';
import { quote, Refusal } from './refusal.js';
import type { Entry, kcli_opt, kcli_param } from './set.js';

// These run on every parse. Comparing pairs allocates nothing, and beats a hash set at the sizes that sets have.

/** Refuses options that could not be typed or told apart. */
export function checkOptions(opts: readonly kcli_opt[]): void {
  for (let i = 0; i < opts.length; i++) {
    const opt = opts[i];
    const { kind, name } = opt;
    if (kind === kcli_opt_none) continue;
    const id = idOf(opt);
    if (!id && !name) refuse(`option ${i + 1} has neither an id nor a name`);
    if (id === '-' || (id.length > 1 && [...id].length > 1)) refuse(`${quote(id)} cannot be an option's id`);
    if (name && (name[0] === '-' || name.includes('='))) refuse(`${quote(name)} cannot be an option's name`);
    const problem = isSwitch(kind) ? undefined : kindProblem(opt);
    if (problem) refuse(`option ${spell(opt)} ${problem}`);
    for (let j = 0; j < i; j++) {
      const other = opts[j];
      if (other.kind === kcli_opt_none) continue;
      if (id && id === other.id) refuse(`two options have the id ${quote(id)}`);
      if (name && other.name && matchesName(name, other.name)) refuse(`two options have the name ${quote(name)}`);
    }
  }
}

/** Refuses parameters that could not be told apart or reached. They are all enabled ones. */
export function checkParameters(params: readonly kcli_param[]): void {
  for (let i = 0; i < params.length; i++) {
    const param = params[i];
    const { name, rule } = param;
    if (!name) refuse('a parameter has no name');
    const problem = kindProblem(param);
    if (problem) refuse(`parameter <${name}> ${problem}`);
    if (rule !== kcli_rule_required && rule !== kcli_rule_optional && rule !== kcli_rule_forbidden) {
      refuse(`parameter <${name}> has the unknown rule ${String(rule)}`);
    }
    if ((param.repeat || param.stop) && i < params.length - 1) {
      refuse(`parameter <${name}> is not the last, so it cannot repeat or stop`);
    }
    for (let j = 0; j < i; j++) {
      if (matchesName(name, params[j].name)) refuse(`two parameters have the name ${quote(name)}`);
    }
  }
}

/** Refuses a set for the given reason. */
export function refuse(problem: string): never {
  throw new Refusal(kcli_cond_bad_set, `bad kcli_set: ${problem}`);
}

function kindProblem({ kind, table }: Entry): string | undefined {
  if (kind === kcli_opt_enum) return table ? undefined : 'is an enum with no table';
  if ((kind >= kcli_opt_string && kind < kcli_opt_enum) || isIntWithBase(kind)) return undefined;
  return kind & kcli_opt_int ? 'needs a base from 2 to 36 ORed into its kind' : `has the unknown kind ${kind}`;
}
