/** Zero or more is success; a negative number is an error code. */
export type SysResult = number;

/** A status (0 or an error code) with a value. After an error the value is 0, or `null`. */
export interface SysResult2<Value = number> {
  readonly status: SysResult;
  readonly value: Value;
}

export const PERMISSION = -1;
export const INVALID_HANDLE = -2;
export const INVALID_MEMORY = -3;
export const BUSY = -4;
export const INVALID_OPERATION = -5;
export const INVALID_STRING = -6;
export const INSUFFICIENT_LENGTH = -7;
/** RFC 9's name for `INSUFFICIENT_LENGTH`. */
export const INVALID_LENGTH = -7;
export const RESOURCE_LIMIT_EXHAUSTED = -8;
export const INVALID_STATE = -9;
export const INVALID_OPTION = -10;
export const INSUFFICIENT_MEMORY = -11;
export const UNSUPPORTED_KERNEL_FUNCTION = -12;
export const KERNEL_FUNCTION_WOULD_BLOCK = -13;
export const FINISHED_ENUMERATE = -32;
