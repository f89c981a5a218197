import { kcli_cond_ok } from '@undercroft/kcore';
import { refuse } from './check-set.js';
import { checkTypes } from './check-types.js';
import { idOf } from './entries.js';
import { kcli_opt_none } from './kinds.js';
import { Parser } from './parser.js';
import { quote, Refusal } from './refusal.js';
import type { kcli_failure, kcli_result, kcli_set, kcli_values, Value } from './set.js';

/** Parses the set's `args`, and returns the values with types inferred from the set. It needs no platform. */
export function kcli_parse<const S extends kcli_set>(set: S): kcli_result<S> {
  checkTypes(set);
  try {
    const parser = new Parser(set);
    checkKeys(parser);
    parser.run();
    const values = valuesByName(parser) as kcli_values<S>;
    return { ok: true, cond: kcli_cond_ok, count: parser.count, values, rest: parser.rest };
  } catch (error) {
    return toFailure(error);
  }
}

/** The result for a parser's refusal. Any other error is thrown again. */
export function toFailure(error: unknown): kcli_failure {
  if (!(error instanceof Refusal)) throw error;
  return { ok: false, cond: error.cond, count: 0, error: error.message };
}

/** All values share one object, so each needs a key of its own. */
function checkKeys({ opts, params }: Parser): void {
  for (const param of params) if (param.name === '__proto__') refuse("'__proto__' cannot be a name");
  for (const opt of opts) {
    if (opt.kind === kcli_opt_none) continue;
    const key = opt.name || idOf(opt);
    if (key === '__proto__') refuse("'__proto__' cannot be a name");
    for (const param of params)
      if (param.name === key) refuse(`an option and a parameter are both named ${quote(key)}`);
    if (!opt.name && opts.some((other) => other.name === key && other.kind !== kcli_opt_none)) {
      refuse(`${quote(key)} is one option's id and another's name`);
    }
  }
}

function valuesByName({ opts, optValues, params, paramValues }: Parser): Record<string, Value> {
  const values: Record<string, Value> = {};
  for (let i = 0; i < opts.length; i++) {
    if (opts[i].kind !== kcli_opt_none) values[opts[i].name || idOf(opts[i])] = optValues[i];
  }
  for (let i = 0; i < params.length; i++) values[params[i].name] = paramValues[i];
  return values;
}
