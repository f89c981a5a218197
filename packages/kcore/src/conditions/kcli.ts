import type { ConditionSet } from '@undercroft/platform-x86';

/** kcli's conditions, for `platform.conditions.register`. */
export const kcliConditions: ConditionSet = {
  module: 'kcli',
  prefix: 'kcli_cond',
  id: 4,
};

// The codes are literals so that bundlers can inline them. A test holds them to the table above.
export const kcli_cond_ok = 508;
export const kcli_cond_fail = 509;
