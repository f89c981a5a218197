export {
  kcli_cond_bad_file,
  kcli_cond_bad_number,
  kcli_cond_bad_set,
  kcli_cond_bad_word,
  kcli_cond_extra_param,
  kcli_cond_extra_value,
  kcli_cond_fail,
  kcli_cond_forbidden_param,
  kcli_cond_help,
  kcli_cond_missing_param,
  kcli_cond_missing_value,
  kcli_cond_ok,
  kcli_cond_out_of_range,
  kcli_cond_too_deep,
  kcli_cond_unknown_option,
  kcli_cond_version,
} from '@undercroft/kcore';
export * from './kinds.js';
export { Kcli_opt, Kcli_param } from './macros.js';
export { kcli_nearest } from './nearest.js';
export { kcli_parse } from './parse.js';
export { type Kcli, kcli } from './plugin.js';
export type { kcli_failure, kcli_opt, kcli_param, kcli_result, kcli_set, kcli_success, kcli_values } from './set.js';
export { kcli_usage_text } from './usage.js';
