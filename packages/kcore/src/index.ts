export { asKmptr, asStoredText } from './arguments.js';
export * from './atoms.js';
export { kdescribe } from './conditions/describe.js';
export * from './conditions/kcli.js';
export { type kcond, kcond_fail, kcond_ok, kglobal_module_offset, kokay } from './conditions/kcond.js';
export {
  kiocond_fail,
  kiocond_fail_closed_stream,
  kiocond_fail_end_of_stream,
  kiocond_fail_exists,
  kiocond_fail_folder,
  kiocond_fail_forbidden,
  kiocond_fail_invalid,
  kiocond_fail_no_room,
  kiocond_fail_no_space,
  kiocond_fail_not_found,
  kiocond_fail_unsupported,
  kiocond_interrupt,
  kiocond_ok,
  kiocond_partial,
  kiocond_poll,
} from './conditions/kio.js';
export * from './conditions/kmem.js';
export * from './conditions/kstr.js';
export * from './integers.js';
export {
  type kiochan,
  kiochanLayout,
  kiofd,
  type kiores,
  type kiostream,
  kiostream_kind_closed,
  kiostream_kind_fd,
} from './io/channel.js';
export { kiomode_append, kiomode_create, kiomode_read, kiomode_update, kiomode_write } from './io/files.js';
export * from './io/styles.js';
export { type kioterminal, kpaint } from './io/terminal.js';
export * from './kbad.js';
export type { kenv } from './kenv.js';
export type { LaunchOptions } from './launcher.js';
export { type Kcore, kcore } from './plugin.js';
export * from './structs.js';
export * from './syscall-numbers.js';
export * from './text.js';
