import { parseUuid } from '../types/uuid.js';

/** System V unwinding. */
export const EXCEPT_SYSV = /* @__PURE__ */ parseUuid('4c0c6658-59ae-5675-90c3-ffcc0a7219ad');
/** A call of `abort`. */
export const EXCEPT_ABORT = /* @__PURE__ */ parseUuid('466fbae6-be8b-5525-bd04-ee7153b74f55');
/** An access to unmapped or protected memory. */
export const EXCEPT_MEMORY_ACCESS_BOUNDS_VIOLATION = /* @__PURE__ */ parseUuid('fcf8d451-89e6-50b5-b2e6-396aec58a74a');
/** Any other memory fault. */
export const EXCEPT_MEMORY_ACCESS_ERROR = /* @__PURE__ */ parseUuid('ef1d81bc-58d9-5779-a4c7-540b9163cdf1');
/** The kernel stops the thread. No handler sees it. */
export const EXCEPT_KERNEL_STOP = /* @__PURE__ */ parseUuid('f2520097-7a84-54f6-baf6-380242841fe9');
/** Someone else stops the thread. No handler sees it. */
export const EXCEPT_REMOTE_STOP = /* @__PURE__ */ parseUuid('79a90b8e-8f4b-5134-8aa2-ff68877017db');
/** The user interrupts the program. */
export const EXCEPT_USER_STOP = /* @__PURE__ */ parseUuid('255f142a-31da-53d6-8667-a69cd7c2ab12');
/** A breakpoint. */
export const EXCEPT_DEBUG_TRAP = /* @__PURE__ */ parseUuid('df1ddb62-49c5-560f-86ab-1910471570b1');
/** A fatal fault of the system. No handler sees it. */
export const EXCEPT_EMUL_ERROR = /* @__PURE__ */ parseUuid('05e3080f-ded6-54a7-acfd-afec3d7e93cb');
/** An instruction that cannot run. */
export const EXCEPT_ILLEGAL_INSTRUCTION = /* @__PURE__ */ parseUuid('9dc46cba-85a4-5b94-be24-03717a40c72b');
/** A floating-point trap, with its flags in the top half of `except_info`. */
export const EXCEPT_FLOATING_POINT_ERROR = /* @__PURE__ */ parseUuid('5c91c672-f971-5b6b-a806-d6a6d2c8eb8a');
/** An integer division by zero, or overflow. */
export const EXCEPT_ARITHMETIC_TRAP = /* @__PURE__ */ parseUuid('73ea3388-09db-5517-9fbe-e52ddc1e7361');
