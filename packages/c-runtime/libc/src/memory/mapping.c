/* The break and mappings, which are the platform's and lie beside its heap. */
#include "internal.h"
#include <limits.h>
#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

int brk(void *end) { return RAW_SYSCALL(SYS_brk, end) == (long)end ? 0 : fail(ENOMEM); }

void *sbrk(intptr_t change) {
  /* A library may move the break too, so it is never remembered. */
  uintptr_t now = SYSCALL(SYS_brk, 0), wanted;
  if (now == -1UL || change == 0) return (void *)now;
  if (__builtin_add_overflow(now, change, &wanted)) return (void *)fail(ENOMEM);
  return brk((void *)wanted) < 0 ? (void *)-1 : (void *)now;
}

void *mmap(void *address, size_t size, int protection, int flags, int fd, off_t offset) {
  if (offset % PAGESIZE != 0 || HIGH(offset / PAGESIZE) != 0) return (void *)fail(EINVAL);
  return (void *)SYSCALL(SYS_mmap2, address, size, protection, flags, fd, offset / PAGESIZE);
}

int munmap(void *address, size_t size) { return SYSCALL(SYS_munmap, address, size); }
int msync(void *address, size_t size, int flags) { return SYSCALL(SYS_msync, address, size, flags); }
int mprotect(void *address, size_t size, int protection) { return SYSCALL(SYS_mprotect, address, size, protection); }
int madvise(void *address, size_t size, int advice) { return SYSCALL(SYS_madvise, address, size, advice); }

/* POSIX's advice never loses data, as Linux's MADV_DONTNEED does. */
int posix_madvise(void *address, size_t size, int advice) {
  return advice == POSIX_MADV_DONTNEED ? 0 : -RAW_SYSCALL(SYS_madvise, address, size, advice);
}

/* Nothing can keep WebAssembly's memory out of swap. */
int mlock(const void *address, size_t size) { return fail(ENOSYS); }
int mlockall(int flags) { return fail(ENOSYS); }
int munlock(const void *address, size_t size) { return 0; }
int munlockall(void) { return 0; }
