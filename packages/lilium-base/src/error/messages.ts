/** One of a subsystem's errors. */
export interface ErrorDefinition {
  /** From 1 to 255. The result that callers see is `-(subsystem * 256 + code)`. */
  readonly code: number;
  readonly message: string;
}

/** What an error result means. */
export interface ErrorDescription {
  readonly subsystem: string;
  readonly name: string;
  readonly message: string;
}

export const BASE_ERRORS: Readonly<Record<string, ErrorDefinition>> = {
  PERMISSION: { code: 1, message: 'a permission or handle right is missing' },
  INVALID_HANDLE: { code: 2, message: 'not a live handle of the expected type on this thread' },
  INVALID_MEMORY: { code: 3, message: 'the memory is null, unmapped or misaligned' },
  BUSY: { code: 4, message: 'the object is in use' },
  INVALID_OPERATION: { code: 5, message: 'the object does not support this operation' },
  INVALID_STRING: { code: 6, message: 'the string is not UTF-8' },
  INSUFFICIENT_LENGTH: { code: 7, message: 'the buffer is too short for the result' },
  RESOURCE_LIMIT_EXHAUSTED: { code: 8, message: 'a resource limit has been reached' },
  INVALID_STATE: { code: 9, message: 'the object is in the wrong state, or an argument is out of range' },
  INVALID_OPTION: { code: 10, message: 'an option is malformed, unknown or unsupported' },
  INSUFFICIENT_MEMORY: { code: 11, message: 'the kernel could not get the memory' },
  UNSUPPORTED_KERNEL_FUNCTION: { code: 12, message: 'no function with this number is available' },
  KERNEL_FUNCTION_WOULD_BLOCK: { code: 13, message: 'the function may block, which is not allowed here' },
  FINISHED_ENUMERATE: { code: 32, message: 'the enumeration has ended' },
};
