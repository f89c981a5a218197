import type { ConditionSet } from '@undercroft/platform-x86';

/**
 * kstr's conditions, which its plugin registers.
 * @deprecated Only libk's own packages need it. Use `kdescribe`.
 */
export const kstrConditions: ConditionSet = {
  module: 'kstr',
  prefix: 'kscond',
  id: 2,
  failures: {
    overflow: 'the text does not fit the buffer',
    no_room: 'out of memory',
    bad_rule: 'the strategy or allocator cannot be used',
    empty: 'the chain is empty',
    bad_base: 'the base is not from 2 to 36',
    not_a_number: 'the text is not an integer',
    out_of_range: 'the integer is out of range',
  },
};

// The codes are literals so that bundlers can inline them. A test holds them to the table above.
export const kscond_ok = 254;
export const kscond_fail = 255;
export const kscond_overflow = 256;
export const kscond_no_room = 257;
export const kscond_bad_rule = 258;
export const kscond_empty = 259;
export const kscond_bad_base = 260;
export const kscond_not_a_number = 261;
export const kscond_out_of_range = 262;
