import type { ConditionSet } from '@undercroft/platform-x86';

/** kio's conditions, for `platform.conditions.register`. */
export const kioConditions: ConditionSet = {
  module: 'kio',
  prefix: 'kiocond',
  id: 3,
  partial: {
    partial: 'only part was transferred',
    poll: 'the transfer would have blocked',
    interrupt: 'interrupted by a signal',
  },
  failures: {
    fail_closed_stream: 'the stream is closed',
    fail_invalid: 'invalid argument',
    fail_end_of_stream: 'there is nothing more to read',
    fail_not_found: 'no such file or folder',
    fail_forbidden: 'permission denied',
    fail_exists: 'the file already exists',
    fail_folder: 'it is a folder',
    fail_no_space: 'no space is left',
    fail_no_room: 'out of memory or of file descriptors',
    fail_unsupported: 'the host cannot do that',
  },
};

// The codes are literals so that bundlers can inline them. A test holds them to the table above.
export const kiocond_ok = 381;
export const kiocond_partial = 382;
export const kiocond_poll = 383;
export const kiocond_interrupt = 384;
export const kiocond_fail = 385;
export const kiocond_fail_closed_stream = 386;
export const kiocond_fail_invalid = 387;
export const kiocond_fail_end_of_stream = 388;
export const kiocond_fail_not_found = 389;
export const kiocond_fail_forbidden = 390;
export const kiocond_fail_exists = 391;
export const kiocond_fail_folder = 392;
export const kiocond_fail_no_space = 393;
export const kiocond_fail_no_room = 394;
export const kiocond_fail_unsupported = 395;
