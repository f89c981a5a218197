export {
  kokay,
  kscond_bad_base,
  kscond_bad_rule,
  kscond_empty,
  kscond_fail,
  kscond_no_room,
  kscond_not_a_number,
  kscond_ok,
  kscond_out_of_range,
  kscond_overflow,
  type ksraw,
  ksrawLayout,
  kstrLayout,
  type StoredText,
  type Text,
} from '@undercroft/kcore';
export * from './buffer.js';
export * from './chain.js';
export type { BufferArgument, ChainArgument } from './functions/arguments.js';
export type { Pieces } from './functions/buffers.js';
export type { ksint } from './functions/integers.js';
export { kstr, type KstrApi } from './plugin.js';
export type { kscond } from './storage.js';
