export const k_platform_syscall_exit = 1;
export const k_platform_syscall_read = 3;
export const k_platform_syscall_write = 4;
export const k_platform_syscall_brk = 45;
export const k_platform_syscall_munmap = 91;
/** `mmap2`, whose six arguments are passed like any other call's. */
export const k_platform_syscall_mmap = 192;
