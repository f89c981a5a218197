import { array, struct, union } from '@undercroft/platform-x86';
import { ExtendedOptionHead } from '../types/layouts.js';
import { parseUuid } from '../types/uuid.js';

/** In `SetSysConfig`, asking for settings that are unsupported is no error. */
export const SYS_CONFIG_OPTION_FLAG_IGNORE_VALIDITY = 0x10000;

/** The type of a `SysConfigRequireX86ThreadExtensions`. */
export const SYS_CONFIG_REQUIRE_X86_THREAD_EXTENSIONS = /* @__PURE__ */ parseUuid(
  '0885f9b1-ba7e-597d-a0f3-a1eb554e6fd9',
);

/** The processor extensions that a thread needs. */
export const SysConfigRequireX86ThreadExtensions = /* @__PURE__ */ struct('wasm32', {
  head: ExtendedOptionHead,
  special_flags: 'u32',
  base_extensions: 'u32',
  xsave_extensions: 'u64',
  pad: /* @__PURE__ */ array('wasm32', 'u32', 4),
});

/** An element of the arrays that the configuration functions take. */
export const SysConfigOption = /* @__PURE__ */ union('wasm32', {
  head: ExtendedOptionHead,
  x86_extensions: SysConfigRequireX86ThreadExtensions,
});
