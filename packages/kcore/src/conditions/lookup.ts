import { asDouble, type Condition, type Platform } from '@undercroft/platform-x86';
import { kdescribe } from './describe.js';
import { type kcond, kokay } from './kcond.js';

/** What condition codes mean, whichever plugin they come from. */
export interface ConditionLookup {
  /** Whether a code means total success. */
  kokay(cond: kcond): boolean;
  /** Whether a code is at or above its module's `fail`. One that nobody registered has failed, unless it is okay. */
  kfailed(cond: kcond): boolean;
  /** The module, name, message and outcome of a code; `undefined` if nobody registered it. */
  kdescribe(cond: kcond): Condition | undefined;
  /** The module that a code belongs to, or `unknown`. */
  kcondmodule(cond: kcond): string;
  /** The name of a code, or `unknown`. */
  kcondname(cond: kcond): string;
  /** What a code means, in words for a user. */
  kcondmessage(cond: kcond): string;
}

export function createConditionLookup({ conditions }: Platform): ConditionLookup {
  const describe = (cond: kcond): Condition | undefined =>
    conditions.describe(asDouble(cond, 'cond')) ?? kdescribe(cond);
  return {
    kokay,
    kfailed: (cond) => !kokay(cond) && describe(cond)?.outcome !== 'partial',
    kdescribe: describe,
    kcondmodule: (cond) => describe(cond)?.module ?? 'unknown',
    kcondname: (cond) => describe(cond)?.name ?? 'unknown',
    kcondmessage: (cond) => describe(cond)?.message ?? 'unknown condition',
  };
}
