/* The malloc family, on the platform's heap. A program may bring its own, which then serves libc too. */
#include "internal.h"
#include <limits.h>
#include <malloc.h>
#include <stdlib.h>

IMPORT("undercroft", alloc) void *__heap_alloc(size_t);
IMPORT("undercroft", calloc) void *__heap_calloc(size_t, size_t);
IMPORT("undercroft", realloc) void *__heap_realloc(void *, size_t);
IMPORT("undercroft", allocAligned) void *__heap_alloc_aligned(size_t, size_t);
IMPORT("undercroft", free) void __heap_free(void *);
IMPORT("undercroft", usableSize) size_t __heap_usable_size(void *);

static void *or_enomem(void *block) {
  if (!block) errno = ENOMEM;
  return block;
}

static int is_power_of_two(size_t n) { return n != 0 && (n & (n - 1)) == 0; }

WEAK void *malloc(size_t size) { return or_enomem(__heap_alloc(size)); }
WEAK void *calloc(size_t count, size_t size) { return or_enomem(__heap_calloc(count, size)); }
WEAK void free(void *block) { __heap_free(block); }
WEAK size_t malloc_usable_size(void *block) { return __heap_usable_size(block); }

WEAK void *realloc(void *block, size_t size) {
  if (!block || size > 0) return or_enomem(__heap_realloc(block, size));
  /* As in C89 and glibc: code that frees this way does not look at the result. */
  __heap_free(block);
  return NULL;
}

WEAK void *aligned_alloc(size_t alignment, size_t size) {
  if (is_power_of_two(alignment)) return or_enomem(__heap_alloc_aligned(alignment, size));
  errno = EINVAL;
  return NULL;
}

WEAK int posix_memalign(void **result, size_t alignment, size_t size) {
  if (!is_power_of_two(alignment) || alignment < sizeof(void *)) return EINVAL;
  void *block = __heap_alloc_aligned(alignment, size);
  if (!block) return ENOMEM;
  *result = block;
  return 0;
}

void *memalign(size_t alignment, size_t size) { return aligned_alloc(alignment, size); }
void *valloc(size_t size) { return aligned_alloc(PAGESIZE, size); }

void *reallocarray(void *block, size_t count, size_t size) {
  size_t total;
  return __builtin_mul_overflow(count, size, &total) ? or_enomem(NULL) : realloc(block, total);
}

/* What wasi-libc calls for memory that the program never frees. */
void *__libc_malloc(size_t size) { return __heap_alloc(size); }
void *__libc_calloc(size_t count, size_t size) { return __heap_calloc(count, size); }
void __libc_free(void *block) { __heap_free(block); }
