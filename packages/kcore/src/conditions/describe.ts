import { asDouble, type Condition, type ConditionSet } from '@undercroft/platform-x86';
import { kcliConditions } from './kcli.js';
import { type kcond, kcoreConditions, kglobal_module_offset } from './kcond.js';
import { kioConditions } from './kio.js';
import { kmemConditions } from './kmem.js';
import { kstrConditions } from './kstr.js';

/** In the order of their ids. */
const LIBK: readonly ConditionSet[] = [kcoreConditions, kmemConditions, kstrConditions, kioConditions, kcliConditions];

/** The module, name and message of one of libk's own codes. The plugin's `kdescribe` also knows other plugins' codes. */
export function kdescribe(code: kcond): Condition | undefined {
  code = asDouble(code, 'code');
  const set = LIBK.at(Math.floor(code / kglobal_module_offset));
  if (!set || code >>> 0 !== code) return undefined;
  const rows = Object.entries({ ok: 'success', ...set.partial, fail: 'failure', ...set.failures });
  const index = code % kglobal_module_offset;
  if (index >= rows.length) return undefined;
  const outcome = index === 0 ? 'ok' : index < rows.findIndex(([name]) => name === 'fail') ? 'partial' : 'fail';
  return { code, module: set.module, name: `${set.prefix}_${rows[index][0]}`, message: rows[index][1], outcome };
}
