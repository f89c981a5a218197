import type { ConditionSet } from '@undercroft/platform-x86';

/**
 * kmem's conditions, which its plugin registers.
 * @deprecated Only libk's own packages need it. Use `kdescribe`.
 */
export const kmemConditions: ConditionSet = {
  module: 'kmem',
  prefix: 'kmcond',
  id: 1,
  partial: {
    unnecessary: 'the memory does not need to be freed',
  },
  failures: {
    no_room: 'out of memory',
    bad_address: 'not a live object: already freed, or never allocated',
    bad_kind: 'this kind of memory cannot do that',
    too_large: 'too large for a cell of the pool',
    cycle: 'a node cannot be moved under itself',
    shared: 'the object has other references',
  },
};

// The codes are literals so that bundlers can inline them. A test holds them to the table above.
export const kmcond_ok = 127;
export const kmcond_unnecessary = 128;
export const kmcond_fail = 129;
export const kmcond_no_room = 130;
export const kmcond_bad_address = 131;
export const kmcond_bad_kind = 132;
export const kmcond_too_large = 133;
export const kmcond_cycle = 134;
export const kmcond_shared = 135;
