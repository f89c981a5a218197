import type { ConditionSet } from '@undercroft/platform-x86';

/**
 * kcli's conditions, which its plugin registers.
 * @deprecated Only libk's own packages need it. Use `kdescribe`.
 */
export const kcliConditions: ConditionSet = {
  module: 'kcli',
  prefix: 'kcli_cond',
  id: 4,
  partial: {
    help: 'the command line asks for help',
    version: 'the command line asks for the version',
  },
  failures: {
    bad_set: 'the set itself is faulty',
    unknown_option: 'there is no such option',
    missing_value: 'an option lacks its value',
    extra_value: 'an option that takes no value was given one',
    bad_number: 'a value is not a number',
    out_of_range: 'a number is out of range',
    bad_word: "a value is not one of its enum's words",
    missing_param: 'a required parameter is missing',
    forbidden_param: 'a forbidden parameter was given',
    extra_param: 'there are too many parameters',
    bad_file: 'a file of arguments cannot be read',
    too_deep: 'files of arguments nest too deeply',
  },
};

// The codes are literals so that bundlers can inline them. A test holds them to the table above.
export const kcli_cond_ok = 508;
export const kcli_cond_help = 509;
export const kcli_cond_version = 510;
export const kcli_cond_fail = 511;
export const kcli_cond_bad_set = 512;
export const kcli_cond_unknown_option = 513;
export const kcli_cond_missing_value = 514;
export const kcli_cond_extra_value = 515;
export const kcli_cond_bad_number = 516;
export const kcli_cond_out_of_range = 517;
export const kcli_cond_bad_word = 518;
export const kcli_cond_missing_param = 519;
export const kcli_cond_forbidden_param = 520;
export const kcli_cond_extra_param = 521;
export const kcli_cond_bad_file = 522;
export const kcli_cond_too_deep = 523;
