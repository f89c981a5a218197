import { byteArray, struct } from '@undercroft/platform-x86';
import { ExtendedOptionHead } from '../types/layouts.js';
import { Uuid } from '../types/uuid.js';

/** What an exception is, and why it was raised. */
export interface ExceptionStatusInfo {
  readonly except_code: Uuid;
  readonly except_info: bigint;
  readonly except_reason: bigint;
}

/** The layout of an `ExceptionStatusInfo`. */
export const ExceptionStatusInfo = /* @__PURE__ */ struct('wasm32', {
  except_code: Uuid,
  except_info: 'u64',
  except_reason: 'u64',
});

/** What a handler is given. It lives until the exception is resumed or unwound. */
export const ExceptionInfo = /* @__PURE__ */ struct('wasm32', {
  status: ExceptionStatusInfo,
  except_sys_used: 'ptr',
  last_exception_info: 'ptr',
  except_addr_ref: 'ptr',
  trigger_code_addr: 'ptr',
  trigger_code_stack_head: 'ptr',
});

/** An option of `SetExceptionHandler`. No type is defined, so each must have the ignore flag. */
export const ExceptHandlerOption = /* @__PURE__ */ struct('wasm32', {
  head: ExtendedOptionHead,
  payload: /* @__PURE__ */ byteArray(32),
});
