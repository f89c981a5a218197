/** Values of `except_reason`. Those from 1 to 1023 are the kernel's. */
export const EREASON_USER = 0n;
export const EREASON_KERNEL = 1n;
export const EREASON_TRAP = 2n;
export const EREASON_NOTIFY = 3n;

/** Bits of `except_info`. What the top half means depends on the exception's code. */
export const EINFO_NO_UNWIND = 0x1n;
export const EINFO_ASYNC = 0x2n;
export const EINFO_SYSV_FORCE_UNWIND = 0x1_0000_0000n;
export const EINFO_ARITHMETIC_TRAP_DIVIDE_ZERO = 0x1_0000_0000n;
export const EINFO_BOUNDS_VIOLATION_ACCESS_MASK = 0x3_0000_0000n;
export const EINFO_BOUNDS_VIOLATION_ACCESS_READ = 0n;
export const EINFO_BOUNDS_VIOLATION_ACCESS_EXEC = 0x1_0000_0000n;
export const EINFO_BOUNDS_VIOLATION_ACCESS_WRITE = 0x2_0000_0000n;
export const EINFO_BOUNDS_VIOLATION_ACCESS_UNKNOWN = 0x3_0000_0000n;
export const EINFO_BOUNDS_VIOLATION_PROTECTION = 0x4_0000_0000n;
