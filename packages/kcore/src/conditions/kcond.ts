import { asDouble, CONDITIONS_PER_MODULE, type ConditionSet } from '@undercroft/platform-x86';

/** A condition code of any module. */
export type kcond = number;

/** How many codes each module owns. */
export const kglobal_module_offset = CONDITIONS_PER_MODULE;

/** Success, in no module in particular. */
export const kcond_ok = 0;
/** Failure, in no module in particular. */
export const kcond_fail = 1;

/** kcore's own conditions, for `platform.conditions.register`. */
export const kcoreConditions: ConditionSet = { module: 'kcore', prefix: 'kcond', id: 0 };

/** Whether a code, of any module, means total success. */
export function kokay(cond: kcond): boolean {
  return asDouble(cond, 'cond') % kglobal_module_offset === 0;
}
